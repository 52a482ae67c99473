import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { fromCondaForge } from '../../wasm/toolchain/conda.js';

const nodes = {
  12: await fromCondaForge('nodejs=12', 'node'),
  18: await fromCondaForge('nodejs=18', 'node'),
};
const run = (major, ...args) => spawnSync(nodes[major], args, { encoding: 'utf8' });

for (const major of [12, 18]) {
  test(`Node ${major} is told that it cannot build`, () => {
    const { status, stdout, stderr } = run(major, 'wasm/toolchain/run.js', 'start');
    assert.deepEqual([status, stdout], [1, '']);
    assert.match(stderr, new RegExp(`^Building needs Node .* this is ${major}\\.`));
  });
}

test('the built command refuses Node 12, and runs on Node 18', () => {
  assert.match(run(12, 'dist/cli.js').stderr, /^chuan-playground: Node 12\S+ is too old/);
  assert.match(run(18, 'dist/cli.js', '--help').stdout, /^Usage:/);
});
