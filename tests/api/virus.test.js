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

test('`columns` picks the two to test, in every encoding', async () => {
  const text = 'Patient;Virus;Blood\r\nAnn;baa;aaabbba\r\nBob;baa;babbba\r\n';
  for (const [, save] of savings) {
    await assert.rejects(detect(save(text)), { code: 'ambiguous-columns', subject: '1,3' });
    const cases = await detect(save(text), { columns: { virus: 2, dna: 3 } });
    assert.deepEqual(
      cases.map((one) => [one.dnaName, one.infected]),
      [
        ['Ann', true],
        ['Bob', false],
      ],
    );
  }
  await assert.rejects(detect(text, { columns: { virus: 2, dna: 4 } }), {
    code: 'column-out-of-range',
    range: { min: 1, max: 3 },
  });
  for (const columns of [
    null,
    {},
    { virus: 0, dna: 1 },
    { virus: 2, dna: 2 },
    { virus: '1', dna: 2 },
  ]) {
    await assert.rejects(detect(text, { columns }), {
      code: 'invalid-argument',
      message: /columns/,
    });
  }
  await assert.rejects(detect('ab', { virus: 'a', columns: { virus: 1, dna: 2 } }), {
    code: 'invalid-argument',
  });
});

test('an untested column of sequences and a differing verdict are notices', async () => {
  const notices = [];
  const text = 'Virus,DNA,Control,Result\nbaa,aab,bbb,YES\nbaa,bbb,aab,YES\n';
  await detect(text, { onNotice: (notice) => notices.push(notice) });
  assert.deepEqual(notices.slice(1), [
    { kind: 'unused-column', line: 2, lastLine: 2, stated: 3 },
    { kind: 'other-verdict', line: 3, lastLine: 3, stated: 1 },
  ]);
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
