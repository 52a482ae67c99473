import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { load } from 'chuan-playground';
import { savings } from './support.js';

const chuan = await load();
const detect = (content, options) => chuan.detectVirusFile(new Blob([content]), options);

test('detectVirus gives the rotation and its place', () => {
  const hit = (rotation, shift, position) => ({ infected: true, rotation, shift, position });
  assert.deepEqual(chuan.detectVirus('baa', 'aaabbba'), hit('aab', 1, 2));
  assert.deepEqual(chuan.detectVirus('Baa', 'AAAbbba'), hit('aaB', 1, 2));
  assert.deepEqual(chuan.detectVirus('😀串a', '😀a😀串'), hit('a😀串', 2, 2));
  assert.deepEqual(chuan.detectVirus('baa', 'babbba'), {
    infected: false,
    rotation: null,
    shift: null,
    position: null,
  });
  assert.throws(() => chuan.detectVirus('', 'a'), { code: 'empty-virus' });
  assert.throws(() => chuan.detectVirus('a'), { code: 'invalid-argument' });
});

test('a batch reads alike in every encoding, with its skipped lines and bad rows', async () => {
  const text = '病毒检测\r\n4\r\nbaa,aaabbba\r\n\r\nb1a;abc\r\nbaa\tbabbba\r\n0 0\r\n';
  for (const [, save] of savings) {
    const notices = [];
    const cases = await detect(save(text), { onNotice: (notice) => notices.push(notice) });
    assert.deepEqual(
      cases.map(({ virus, dna, infected, line }) => [virus, dna, infected, line]),
      [
        ['baa', 'aaabbba', true, 3],
        ['b1a', 'abc', null, 5],
        ['baa', 'babbba', false, 6],
      ],
    );
    assert.deepEqual(cases[1].error, {
      code: 'not-a-letter',
      side: 'virus',
      message: 'Line 5, column 2: "1" in the virus is not a letter.',
      line: 5,
      column: 2,
    });
    assert.deepEqual(
      notices.map(({ kind, line, stated }) => [kind, line, stated]),
      [
        ['title', 1, 0],
        ['wrong-count', 2, 4],
      ],
    );
  }
});

test('FASTA on both sides pairs every record', async () => {
  const people = gzipSync('>P1 first\nTTGTACAG\nATCGG\n>P2\nacggtcca\n');
  const virus = '>V1\nGATT\nACA\n>V2\nCCGGT\n';
  for (const given of [virus, new Blob([virus])]) {
    const cases = await detect(people, { virus: given });
    assert.deepEqual(
      cases.map((one) => [one.virusName, one.dnaName, one.rotation, one.position]),
      [
        ['V1', 'P1', 'TACAGAT', 4],
        ['V2', 'P1', null, null],
        ['V1', 'P2', null, null],
        ['V2', 'P2', 'CGGTC', 2],
      ],
    );
  }
  await assert.rejects(detect(people), { code: 'fasta-alone' });
});

test('a file past the limit is refused, also when it unpacks to that', async () => {
  await assert.rejects(detect(gzipSync(Buffer.alloc(2 ** 26 + 1, 'a'), { level: 1 })), {
    code: 'file-too-large',
    range: { min: 0, max: 2 ** 26 },
  });
  await assert.rejects(detect('a a\n'.repeat(1_000_001)), { code: 'too-many-cases' });
});
