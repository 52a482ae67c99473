// As in Safari before 16.4. Each test file has a process of its own.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { load } from 'chuan-playground';
import { seeded } from './support.js';

delete globalThis.DecompressionStream;
const chuan = await load();
const count = async (bytes) => (await chuan.searchFile(new Blob([bytes]), 'ACGTA')).count;

const random = seeded(10);
const dna = Array.from({ length: 300_000 }, () => 'ACGT'[random(4)]).join('');

test('without DecompressionStream, gzip of any size and level is read', async () => {
  // Stored, the middle sizes put the trailer across the end of a 16 KB piece.
  const sizes = [0, 5, ...Array.from({ length: 12 }, (_, k) => 16_360 + k), dna.length];
  for (const text of sizes.map((size) => dna.slice(0, size))) {
    for (const level of [0, 1, 9]) {
      const expected = text.match(/(?=ACGTA)/g)?.length ?? 0;
      assert.equal(await count(gzipSync(text, { level })), expected, `${text.length}, ${level}`);
    }
  }
});

test('without DecompressionStream, damage is refused and never counted', async () => {
  const stored = gzipSync(dna, { level: 0 });
  const changed = (at) => stored.map((byte, k) => (k === at ? byte ^ 2 : byte));
  const packed = gzipSync(dna);
  for (const bytes of [
    changed(1000),
    changed(stored.length - 8),
    changed(stored.length - 4),
    ...[3, 12, 5000, -9, -8, -1].map((end) => packed.subarray(0, end)),
  ]) {
    await assert.rejects(count(bytes), { code: 'bad-gzip' });
  }
});

test('members follow one another, as in bgzip, and each is checked', async () => {
  for (let round = 0; round < 40; round++) {
    const members = [];
    for (let at = 0, size = 0; at < dna.length; at += size) {
      size = random(round % 2 === 0 ? 70_000 : 3000);
      members.push(gzipSync(dna.slice(at, at + size), { level: [0, 1, 6][random(3)] }));
    }
    members.push(gzipSync(''));
    assert.equal(await count(Buffer.concat(members)), dna.match(/(?=ACGTA)/g).length);
    const cut = Buffer.concat(members).subarray(0, -2 - random(members.at(-1).length - 2));
    await assert.rejects(count(cut), { code: 'bad-gzip' });
    const member = members[random(members.length)];
    member[member.length - 1 - random(8)] ^= 1;
    await assert.rejects(count(Buffer.concat(members)), { code: 'bad-gzip' });
  }
});

test('without DecompressionStream, NULs after the last member are padding', async () => {
  const padded = (bytes, size) => Buffer.concat([bytes, Buffer.alloc(size)]);
  const endsInNuls = gzipSync(`ACGTA ACGTA${'\0'.repeat(100)}`, { level: 0 });
  for (const size of [1, 3, 4, 9, 512, 40_000]) {
    assert.equal(await count(padded(gzipSync(dna), size)), dna.match(/(?=ACGTA)/g).length);
    assert.equal(await count(padded(Buffer.concat([gzipSync('ACGTA'), gzipSync('')]), size)), 1);
    assert.equal(await count(padded(gzipSync(''), size)), 0);
    assert.equal(await count(padded(endsInNuls, size)), 2);
    for (const end of [2, 10, 5000, -9, -5]) {
      await assert.rejects(count(padded(gzipSync(dna).subarray(0, end), size)), {
        code: 'bad-gzip',
      });
    }
  }
});
