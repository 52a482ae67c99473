import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import simd from '#core/simd';
import { plainCounts } from '../bench/plain-loops.js';
import { savings, seeded } from './support.js';
import { loadWithMemory } from './with-memory.js';

const withSimd = await loadWithMemory();
const scalar = await loadWithMemory({ simd: false });
const { chuan } = withSimd;
const search = (content, ...rest) => chuan.searchFile(new Blob([content]), ...rest);

function plainCount(text, pattern) {
  let count = 0;
  for (let at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + 1)) count++;
  return count;
}

function scanned(instance, text, pattern, pieceSize) {
  const bytes = Buffer.from(text);
  const scanner = instance.scanner(pattern);
  for (let at = 0, size = 0; at < bytes.length; at += size) {
    size = pieceSize();
    scanner.push(bytes.subarray(at, at + size));
  }
  return scanner.finish().count;
}

test('SIMD and scalar filters agree with the plain loop, in any chunking', () => {
  assert.deepEqual([withSimd.hasSimd, scalar.hasSimd], [true, false]);
  const random = seeded(1);
  for (let round = 0; round < 300; round++) {
    const letters = [...['ab', 'ACGT', 'a串😀é\n', 'abcdefghijklmnop'][round % 4]];
    const word = (length) => Array.from({ length }, () => letters[random(letters.length)]);
    const pattern = word(1 + random(round % 3 === 0 ? 90 : 9));
    const parts = Array.from({ length: random(round % 10 === 0 ? 40_000 : 80) }, () =>
      [...pattern.slice(0, random(pattern.length + 2)), ...word(random(4))].join(''),
    );
    const input = [parts.join(''), pattern.join('')];
    const most = round % 10 === 0 ? 100_000 : 7;
    for (const instance of [chuan, scalar.chuan]) {
      assert.equal(
        scanned(instance, ...input, () => random(most)),
        plainCount(...input),
      );
    }
  }
});

test('adversarial patterns are counted exactly', () => {
  const a = (count) => 'a'.repeat(count);
  for (const instance of [chuan, scalar.chuan]) {
    const count = (text, pattern) => scanned(instance, text, pattern, () => 50_000);
    assert.equal(count(a(3e6), a(100_000)), 2_900_001);
    assert.equal(count(`${a(3e6)}b${a(500)}`, `${a(500)}b${a(500)}`), 1);
  }
});

test('an engine that has no SIMD loads the core', { skip: process.arch !== 'x64' }, () => {
  const program = `
    const { loadWithMemory } = await import('${new URL('with-memory.js', import.meta.url)}');
    const { chuan, hasSimd } = await loadWithMemory();
    console.log(hasSimd, (await chuan.searchFile(new Blob(['ababa']), 'aba')).count);`;
  const flags = ['--no-enable-sse4-1', '--input-type=module', '-e', program];
  const env = { ...process.env, FORCE_COLOR: '0' };
  assert.equal(execFileSync(process.execPath, flags, { encoding: 'utf8', env }), 'false 2\n');
});

test('a finished or closed scanner refuses more, and bad arguments are named', async () => {
  const scanner = chuan.scanner('a');
  assert.throws(() => scanner.push('a'), { code: 'invalid-argument', message: /Uint8Array/ });
  assert.deepEqual(scanner.finish(), { count: 0 });
  assert.throws(() => scanner.push(new Uint8Array(1)), { code: 'closed' });
  scanner.close();
  assert.throws(() => chuan.scanner('a'.repeat(1_000_001)), { code: 'pattern-too-long' });
  await assert.rejects(chuan.searchFile('a', 'a'), { message: /Blob/ });
  await assert.rejects(search('a', 'a', { encoding: 'x' }), { message: /encoding/ });
  await assert.rejects(search('a', 'a', { counts: 1 }), { message: /counts/ });
});

test('every encoding and line end gives the same places, gzipped too', async () => {
  for (const end of ['\n', '\r\n', '\r']) {
    const text = `virus 病毒检测${end}a 😀 串 病毒${end}`;
    for (const [encoding, save] of savings) {
      for (const content of [save(text), gzipSync(save(text))]) {
        assert.deepEqual(await search(content, '病毒'), {
          count: 2,
          encoding,
          matches: [
            { position: 7, line: 1, column: 7 },
            { position: 17 + end.length, line: 2, column: 7 },
          ],
        });
      }
    }
  }
});

test('GBK is found after a long ASCII start, and Windows-1252 is told from it', async () => {
  const late = Buffer.concat([Buffer.alloc(3e6, 'ab\n'), Buffer.from('b2a1b6be6162', 'hex')]);
  const found = await search(late, 'ab');
  assert.deepEqual([found.encoding, found.count], ['gb18030', 1_000_001]);
  assert.equal(found.matches.length, 1000);
  const western = await search(
    Buffer.from('un caf\xe9 \x93cr\xe8me\x94 \x80', 'latin1'),
    '“crème” €',
  );
  assert.deepEqual([western.encoding, western.count], ['windows-1252', 1]);
});

test('a chosen encoding wins over the guess', async () => {
  const bytes = Buffer.from('b2a1b6be', 'hex');
  assert.equal((await search(bytes, '²¡', { encoding: 'latin1' })).count, 1);
  assert.equal((await search(bytes, '病', { encoding: 'GBK' })).encoding, 'gb18030');
  await assert.rejects(search(bytes, 'a', { encoding: 'utf-8' }), { code: 'undecodable' });
});

test('damage is located, also after a real U+FFFD and at a cut end', async () => {
  const start = Buffer.from(`\ufffd${'病毒检测\n'.repeat(20_000)}病毒`);
  const place = { code: 'undecodable', subject: 'utf-8', line: 20_001, column: 3 };
  await assert.rejects(search(Buffer.concat([start, Buffer.of(0xff), start]), 'a'), place);
  await assert.rejects(search(Buffer.concat([start, Buffer.of(0xe7)]), 'a'), place);
  await assert.rejects(search(Buffer.from('\ufeffa\nb\ud800c', 'utf16le'), 'a'), {
    subject: 'utf-16le',
    line: 2,
    column: 2,
  });
});

test('what is not text is refused by name', async () => {
  const random = seeded(2);
  for (const [subject, content] of [
    ['pdf', '%PDF-1.7 a'],
    ['pdf', gzipSync('%PDF-1.7 a')],
    ['office', 'PK\x03\x04 a'],
    ['office', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
    ['utf-32', Buffer.from('fffe000061000000', 'hex')],
    ['binary', Uint8Array.from({ length: 5000 }, () => random(256))],
  ]) {
    await assert.rejects(search(content, 'a'), { code: 'not-text', subject });
  }
  await assert.rejects(search(gzipSync('abc'.repeat(9999)).subarray(0, -9), 'a'), {
    code: 'bad-gzip',
  });
  assert.deepEqual(await search('', 'a'), { count: 0, encoding: 'utf-8', matches: [] });
});

test('with or without SIMD, compare and a search count as the plain loops do', async () => {
  const random = seeded(3);
  const text = Array.from({ length: 200_000 }, (_, k) =>
    k < 40_000 ? ['a', 'ab'][random(2)] : ['a', 'a', '串', '丰', 'ab', '\r\n'][random(6)],
  ).join('');
  for (const pattern of ['aab', 'a串a串', 'x', '', 'a'.repeat(14), text.slice(99_000, 99_040)]) {
    for (const instance of [chuan, scalar.chuan]) {
      const { positions, ...counts } = instance.compare(text, pattern, { all: true });
      const found = await instance.searchFile(new Blob([text]), pattern, { counts: true });
      const { count, matches, encoding: _, ...got } = found;
      assert.deepEqual(got, counts);
      assert.equal(count, positions.length);
      assert.deepEqual(
        matches.map(({ position }) => position),
        positions.slice(0, 1000),
      );
      if (pattern === '') continue;
      assert.deepEqual(
        Object.values(counts).map(({ comparisons }) => comparisons),
        plainCounts(text, pattern),
      );
    }
  }
});

test('a search reports its progress, can be aborted, and keeps memory flat', async () => {
  const { chuan: own, bytes } = await loadWithMemory();
  const file = new Blob(Array(100).fill(new Blob(['ab'.repeat(500_000)])));
  const reports = [];
  const before = bytes();
  await own.searchFile(file, 'ba', { onProgress: (progress) => reports.push(progress) });
  assert.deepEqual(reports.at(-1), { bytes: 1e8, total: 1e8, count: 49_999_999 });
  for (let round = 0; round < 100; round++) {
    const stop = new AbortController();
    const searching = own.searchFile(file, 'ba', { signal: stop.signal });
    stop.abort();
    await assert.rejects(searching, { name: 'AbortError' });
  }
  assert.equal(bytes(), before);
});

test('the SIMD module is within what Chrome before 115 compiles at once', () => {
  assert.ok(atob(simd).length <= 4096);
});
