// Holds the linter to the layers of docs/architecture.md, on a made-up tree.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { test } from 'node:test';
import { scratchFolder } from './support.js';

/** The paths of the files that break `rule`. */
function flagged(context, rule, files) {
  const cwd = scratchFolder(context);
  for (const name of ['.biome.json', '.gitignore']) cpSync(name, join(cwd, name));
  for (const [path, code] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), code);
  }
  const args = ['lint', '--reporter=github', '--max-diagnostics=none'];
  const { stdout } = spawnSync(resolve('node_modules/.bin/biome'), args, { cwd, encoding: 'utf8' });
  const errors = stdout.matchAll(new RegExp(`^::error title=\\S+/${rule},file=(.+?),`, 'gm'));
  return Array.from(errors, ([, path]) => relative(cwd, resolve(cwd, path))).sort();
}

/** Makes each file import each target, and expects the linter to flag just what is not allowed. */
function assertImports(context, sources, targets, isAllowed) {
  const files = {};
  const expected = [];
  for (const from of sources) {
    for (const to of targets) {
      const path = `web/${from}/to-${to.replace(/\W+/g, '-')}.ts`;
      const target = to.includes('.ts') ? to : `${to}/it.ts`;
      const source = relative(`web/${from}`, `web/${target}`).replace(/^\w/, './$&');
      files[path] = `export type { It } from '${source}';\n`;
      if (!isAllowed(from, to)) expected.push(path);
    }
    files[`web/${from}/by-alias.ts`] = "export type { It } from '#api/it.ts';\n";
  }
  assert.deepEqual(flagged(context, 'noRestrictedImports', files), expected.sort());
}

test('a layer imports only those below it, and no view imports another', (context) => {
  const layers = [
    ['embed'],
    ['app', 'app/share'],
    ['views/one', 'views/one/part', 'views/two', 'views/two/part'],
    ['questions'],
    ['algorithms'],
    ['parts/grid', 'parts/files'],
    ['ui'],
    ['platform', 'platform/work'],
  ];
  const folders = [...layers.flat(), 'cli'];
  const height = (folder) => layers.findIndex((layer) => layer.includes(folder));
  const viewOf = (folder) => /^views\/(\w+)/.exec(folder)?.[1];
  assertImports(context, folders, [...folders, '../wasm/api'], (from, to) => {
    if ([from, to].includes('cli')) return from === to;
    if (viewOf(from) && viewOf(to)) return viewOf(from) === viewOf(to);
    return height(from) <= height(to);
  });
});

test('an algorithm imports neither another, nor the list, nor a view', (context) => {
  const sources = ['algorithms/one', 'algorithms/common'];
  const open = ['algorithms/common', 'algorithms/algorithm.ts', 'parts/figure', 'ui', 'platform'];
  const closed = ['algorithms/one', 'algorithms/index.ts', 'views/match', 'app', '../wasm/api'];
  const isAllowed = (from, to) => from === to || open.includes(to);
  assertImports(context, sources, [...open, ...closed], isAllowed);
});

test('in the match view, imports run from the cards down to the state', (context) => {
  const layers = [
    ['MatchView.tsx'],
    ['steps', 'tables'],
    ['panel.ts'],
    ['words'],
    ['model'],
    ['state.ts'],
  ]
    .map((layer) => layer.map((name) => `views/match/${name}`))
    .concat([['algorithms/one']]);
  const height = (name) => layers.findIndex((layer) => layer.includes(name));
  const sources = ['steps', 'tables', 'words', 'model'].map((name) => `views/match/${name}`);
  const isAllowed = (from, to) => from === to || height(from) < height(to);
  assertImports(context, sources, layers.flat(), isAllowed);
});

test('two files may not import each other, even for types', (context) => {
  const files = {
    'wasm/api/a.ts': "import type { B } from './b.ts';\nexport type A = B[];\n",
    'wasm/api/b.ts': "import type { A } from './a.ts';\nexport type B = A[];\n",
  };
  assert.deepEqual(flagged(context, 'noImportCycles', files), Object.keys(files));
});
