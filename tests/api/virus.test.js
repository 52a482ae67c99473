import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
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

test('other formats and ambiguous columns are refused by name', async () => {
  const fastq = '@r\nGAATTC\n+\nIIIIII\n';
  await assert.rejects(detect(fastq), { code: 'fastq', message: /FASTQ/ });
  await assert.rejects(detect(fastq, { virus: 'GAT' }), { code: 'fastq', subject: 'FASTQ' });
  await assert.rejects(detect('virus,sequence,patient,dna\nflu,baa,p,aaabbba\n'), {
    code: 'ambiguous-columns',
    message: /Columns 2 and 4/,
  });
});

test('each pair has its own records when the cases come in several parts', async () => {
  const records = (letter, count) =>
    Array.from({ length: count }, (_, k) => `>${letter}${k}\n${'a'.repeat(k + 1)}\n`).join('');
  const cases = await detect(records('p', 100), { virus: records('v', 97) });
  assert.equal(cases.length, 9700);
  cases.forEach(({ virusName, dnaName, virus, dna, infected }, k) => {
    const [v, p] = [k % 97, Math.floor(k / 97)];
    assert.deepEqual(
      [virusName, dnaName, virus.length, dna.length, infected],
      [`v${v}`, `p${p}`, v + 1, p + 1, v <= p],
    );
  });
  const long = `>\n${'a'.repeat(600_000)}\n`;
  await assert.rejects(detect(long, { virus: '>\na\n'.repeat(1000) }), {
    code: 'too-many-letters',
  });
});

test('a million named cases in 60 MB fit under a cap on memory', () => {
  const script = `
    import { load } from 'chuan-playground';
    const rows = new Blob(['Patient number one,gattaca,${'c'.repeat(26)}tacagat\\n'.repeat(1000)]);
    const file = new Blob(['Name,Virus,DNA\\n', ...Array(1000).fill(rows)]);
    const cases = await (await load()).detectVirusFile(file);
    console.log(JSON.stringify([cases.length, cases.at(-1).position, process.resourceUsage().maxRSS]));`;
  const flags = ['--max-old-space-size=350', '--input-type=module', '--eval', script];
  const [count, position, kibibytes] = JSON.parse(execFileSync(process.execPath, flags));
  assert.deepEqual([count, position], [1_000_000, 27]);
  assert.ok(kibibytes * 1024 < 600e6, `${kibibytes} KiB`);
});
