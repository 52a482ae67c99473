import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadWithMemory } from './with-memory.js';

const text = 'abaabaabcabaabc'.repeat(4);

test('100,000 calls of each kind, failing ones too, leave memory flat', async () => {
  const { chuan, bytes } = await loadWithMemory();
  const before = bytes();
  for (let round = 0; round < 100_000; round++) {
    chuan.tables('abaabc');
    chuan.compare(text, 'abaabc', { all: true });
    const trace = chuan.trace(text, 'abaabc', 'nextval');
    trace.step(3);
    trace.passes(0, 2);
    trace.close();
    assert.throws(() => chuan.compare(text, 'a', { pos: 0 }));
  }
  assert.equal(bytes(), before);
});

test('traces that are left open do show in that measure', async () => {
  const { chuan, bytes } = await loadWithMemory();
  const before = bytes();
  for (let round = 0; round < 10_000; round++) chuan.trace(text, 'abaabc', 'bf');
  assert.ok(bytes() > before);
});

const timesTen = (count) => `t='aaaaaaaaaa';s=t;${"s=Replace(s,'a',t);".repeat(count)}`;

for (const [name, program, options, value, megabytes] of [
  [
    'a chunk takes only its own size',
    `${timesTen(6)}s.length`,
    { storage: 'chunked', chunkSize: 1 },
    10_000_000,
    110,
  ],
  [
    'a string that no later line needs is freed',
    `${timesTen(5)}a=Copy(s);b=Copy(s);c=Copy(s);d=Copy(s);e=Copy(s);f=Copy(s);f.length`,
    {},
    1_000_000,
    20,
  ],
  [
    'a deletion frees its chunks',
    `${timesTen(5)}Len(${'Delete(s,2,999999)+'.repeat(9)}'')`,
    { storage: 'chunked' },
    9,
    20,
  ],
  ['matches are not listed', `${timesTen(6)}LastIndex(s,'a')`, {}, 10_000_000, 60],
  [
    'distinct substrings are counted in 32 bytes a character',
    `${timesTen(5)}CountDistinctSubstrings(s)`,
    {},
    1_000_001,
    40,
  ],
]) {
  test(`in a worksheet, ${name}`, async () => {
    const { chuan, bytes } = await loadWithMemory();
    assert.equal(chuan.evalString(program, options).value, value);
    assert.ok(bytes() < megabytes * 1e6, `${bytes()} bytes`);
  });
}

test('a worksheet that would hold more than 320 MB is refused by that limit', async () => {
  const { chuan, bytes } = await loadWithMemory();
  const long = `Replace('${'b'.repeat(4000)}', 'b', '${'a'.repeat(2500)}')`;
  assert.throws(() => chuan.evalString(Array(9).fill(long).join('+')), {
    code: 'over-memory',
    range: { min: 0, max: 320_000_000 },
    message: /320 MB/,
  });
  assert.ok(bytes() < 360e6, `${bytes()} bytes`);
});
