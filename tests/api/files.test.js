// Files as people have them: FASTA, damaged logs and legacy encodings.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { savings, seeded } from './support.js';
import { loadWithMemory } from './with-memory.js';

const { chuan } = await loadWithMemory();
const { chuan: scalar } = await loadWithMemory({ simd: false });
const asThePage = { fasta: true, skipDamage: true };
const search = (parts, pattern, options = asThePage) =>
  chuan.searchFile(new Blob([parts].flat()), pattern, options);
const hex = (digits) => Buffer.from(digits, 'hex');

test('FASTA is joined if asked, in every encoding, and gives record and position', async () => {
  const text = '>s\nGAA\nTTC\n>病毒 2\r\nAA-G\r\nAATTC';
  for (const [encoding, save] of savings) {
    assert.deepEqual(await search(save(text), 'GAATTC'), {
      count: 2,
      encoding,
      matches: [
        { record: 's', position: 1, line: 2, column: 1 },
        { record: '病毒', position: 3, line: 5, column: 4 },
      ],
      fasta: { records: 2, dropped: 1, preamble: 0 },
    });
  }
  assert.equal((await search(text, 'GAATTC', {})).count, 0);
  const prose = '> Is it so?\nIt is.\n';
  assert.deepEqual(await search(prose, 'is'), await search(prose, 'is', {}));
  await assert.rejects(search('', 'a', { fasta: 1 }), { message: /fasta/ });
});

test('a bad byte, a cut end or a run of NULs is skipped if asked, and reported', async () => {
  const gbk = hex('b4edcef30a'.repeat(20));
  for (const [parts, pattern, count, encoding, line, column] of [
    [['错误\n', hex('ff'), '\n错误\n'], '错误', 2, 'utf-8', 2, 1],
    [['\ufeff\ufffd错误', hex('e994')], '错误', 1, 'utf-8', 1, 4],
    [['ERROR one\n', Buffer.alloc(64), 'ERROR two\n'], 'ERROR', 2, 'utf-8', 2, 1],
    [[Buffer.alloc(300_000), 'ERROR\n'], 'ERROR', 1, 'utf-8', 1, 1],
    [[gbk, hex('ff'), gbk], '错误', 40, 'gb18030', 21, 1],
    [[gbk, Buffer.alloc(512), gbk], '错误', 40, 'gb18030', 21, 1],
    [[gbk, hex('b4')], '错误', 20, 'gb18030', 21, 1],
    [[Buffer.from('\ufeff错误\n错误', 'utf16le'), hex('19')], '错误', 2, 'utf-16le', 2, 3],
  ]) {
    const { matches: _, ...found } = await search(parts, pattern);
    assert.deepEqual(found, { count, encoding, damage: { count: 1, line, column } });
  }
  const damaged = ['错误\n', hex('ff'), '\n错误\n'];
  await assert.rejects(search(damaged, '错误', {}), { code: 'undecodable', line: 2, column: 1 });
  assert.equal((await search(damaged, '\n\n')).count, 0);
  assert.equal((await search(Buffer.from('\ufeff\ufffd', 'utf16le'), 'a')).damage, undefined);
});

test('with or without SIMD, what TextDecoder cannot read is damage, and nothing else', async () => {
  const random = seeded(4);
  const edges = hex('007f808f909fa0bfc0c1c2dfe0e1ecedeeeff0f1f4f5ff');
  const sound = ['a', '\n', '\r', ...'\u0080\u07ff\u0800\ud7ff\ue000串\u{10000}\u{10ffff}'];
  const some = (round, length) =>
    Array.from({ length }, () => sound[random(round % 2 === 0 ? 3 : sound.length)]).join('');
  for (let round = 0; round < 3000; round++) {
    // A lead and what may follow it, so that many are sound or nearly so.
    const odd = Uint8Array.from({ length: 1 + random(4) }, (_, k) =>
      k === 0 ? edges[random(edges.length)] : edges[1 + random(8)],
    );
    const [start, end] = [some(round, random(600)), some(round, random(600))];
    const bytes = Buffer.concat([Buffer.from(start), odd, Buffer.from(`${end}!`)]);
    const text = new TextDecoder().decode(bytes).replaceAll('\0', '\ufffd');
    const placeOf = (at) => {
      const lines = text.slice(0, at).split(/\r\n?|\n/);
      return { line: lines.length, column: [...lines.at(-1)].length + 1 };
    };
    const count = text.match(/\ufffd+/g)?.length;
    const cut = random(bytes.length);
    const file = new Blob([bytes.subarray(0, cut), bytes.subarray(cut)]);
    const options = { skipDamage: true, encoding: 'utf-8' };
    const found = await (round % 5 === 0 ? scalar : chuan).searchFile(file, '!', options);
    assert.deepEqual(found.damage, count && { count, ...placeOf(text.indexOf('\ufffd')) });
    assert.deepEqual(found.matches, [{ position: [...text].length, ...placeOf(-1) }]);
  }
});

test('Big5 is guessed, and other encodings are read when named', async () => {
  const big5 = await search(hex('b36fac4fa7daadccaabaaed1a1430a'), '我們');
  assert.deepEqual([big5.encoding, big5.count], ['big5', 1]);
  for (const [encoding, digits, word] of [
    ['shift_jis', '95b68e9a97f1', '文字列'],
    ['euc-kr', 'b9aec0dabfad', '문자열'],
    ['windows-1251', 'f1f2f0eeeae0', 'строка'],
  ]) {
    assert.equal((await search(hex(digits), word, { encoding })).count, 1);
  }
});

test('gzip members are read as one text', async () => {
  assert.equal(
    (
      await search(
        ['ERROR one\nER', 'ROR two\n'].map((part) => gzipSync(part)),
        'ERROR',
      )
    ).count,
    2,
  );
});

test('a stream that only the search holds is kept until its read ends, and no longer', async () => {
  setFlagsFromString('--expose-gc');
  const file = new Blob([]);
  let source;
  file.stream = () => {
    file.stream = Blob.prototype.stream;
    return new ReadableStream({
      start(controller) {
        source = new WeakRef(controller);
      },
    });
  };
  async function afterCollecting() {
    await setImmediate();
    runInNewContext('gc')();
    return source.deref();
  }
  const searching = chuan.searchFile(file, 'a');
  assert.ok(await afterCollecting());
  source.deref().close();
  assert.equal((await searching).count, 0);
  assert.equal(await afterCollecting(), undefined);
});

test('`ignoreCase` folds A to Z only, and is off by default', async () => {
  const soft = '>chr\r\nttgatcaagatcttgatc\r\n';
  for (const [, save] of savings) {
    const count = async (options) => (await search([save(soft)], 'GATC', options)).count;
    assert.deepEqual(
      [
        await count({ fasta: true }),
        await count({ ignoreCase: true }),
        await count({ fasta: true, ignoreCase: true }),
      ],
      [0, 3, 3],
    );
  }
  assert.equal((await search(['É é Ａ ａ'], 'é', { ignoreCase: true })).count, 1);
  await assert.rejects(search(['a'], 'a', { ignoreCase: 'in-fasta' }), {
    code: 'invalid-argument',
  });
});

test('a byte-order mark wins over a named encoding', async () => {
  const little = (text) => Buffer.from(text, 'utf16le');
  for (const [bytes, labels, encoding] of [
    [little('\ufeffab 串 ab').swap16(), ['utf-16', 'utf-16le', 'utf-8', 'gbk'], 'utf-16be'],
    [little('\ufeffab 串 ab'), ['utf-16be', 'latin1'], 'utf-16le'],
    [Buffer.from('\ufeffab 串 ab'), ['gbk', 'utf-16'], 'utf-8'],
    // With no mark, "utf-16" leaves the order of the bytes open.
    [little('ab 串 ab').swap16(), ['utf-16'], 'utf-16be'],
  ]) {
    for (const label of labels) {
      const found = await search([bytes], '串', { encoding: label });
      assert.deepEqual([found.encoding, found.matches[0]?.position], [encoding, 4], label);
    }
  }
});
