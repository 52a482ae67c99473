import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runnerImport } from 'vite';

const source = async (name) => (await runnerImport(`./wasm/api/${name}.ts`)).module;

test('the API’s lists of enums and reasons are those of the built core', async () => {
  const [{ compile }, { instantiate }, lists] = await Promise.all(
    ['compile', 'instantiate', 'names'].map(source),
  );
  const core = await instantiate(await compile());
  assert.deepEqual({ ...lists }, core.allNames());
});
