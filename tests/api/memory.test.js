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
