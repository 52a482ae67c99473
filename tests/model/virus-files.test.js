import assert from 'node:assert/strict';
import { test } from 'node:test';
import { load } from 'chuan-playground';
import { seeded } from '../api/support.js';
import { awkwardNames, rowsOf, savedResults } from './saved-results.js';

const chuan = await load();

async function readBack(file) {
  const notices = [];
  const cases = await chuan.detectVirusFile(file, { onNotice: ({ kind }) => notices.push(kind) });
  assert.ok(!notices.includes('other-verdict'));
  return cases.map(({ infected }) => infected);
}

async function assertReadsBack(saved, about, expected = saved.verdicts) {
  assert.deepEqual(
    await readBack(saved.columns),
    saved.verdicts,
    `${about}\n${await saved.columns.text()}`,
  );
  assert.deepEqual(await readBack(saved.csv), expected, `${about}\n${await saved.csv.text()}`);
}

const verdictOf = (virus, dna) =>
  [virus, dna].every((it) => /^[a-z]+$/i.test(it)) ? chuan.detectVirus(virus, dna).infected : null;

const asCell = (text) => `"${text.replaceAll('"', '""')}"`;

function drawing(seed) {
  const random = seeded(seed);
  const pick = (choices) => choices[random(choices.length)];
  const letters = (most) => Array.from({ length: 1 + random(most) }, () => pick('ab')).join('');
  const odd = () => pick(awkwardNames.filter((it) => !/\s|ａ/.test(it)));
  return { random, pick, sequence: (most) => (random(6) === 0 ? odd() : letters(most)) };
}

test('three columns hold sequences, and the CSV every column', async () => {
  const batch =
    '学号,姓名,病毒DNA,患者DNA,备注\n7,李明,baa,aaabbba,"=3+3"\n8,李明,baa,babbba,"""Bob"';
  const { columns, csv } = await savedResults({ batch }, 'zh');
  assert.equal(await columns.text(), 'baa\taaabbba\tYES\r\nbaa\tbabbba\tNO\r\n');
  assert.deepEqual(rowsOf(await csv.text()), [
    ['行号', '学号', '姓名', '病毒DNA', '患者DNA', '备注', '结果', '出现的串', '位置', '错误'],
    ['2', '7', '李明', 'baa', 'aaabbba', "'=3+3", 'YES', 'aab', '2', ''],
    ['3', '8', '李明', 'baa', 'babbba', '"Bob', 'NO', '', '', ''],
  ]);
});

test('seeded tables with picked columns read back with their verdicts, and keep their cells', async () => {
  const { random, pick, sequence } = drawing(1);
  const headings = [
    'Name',
    'Patient',
    'DNA',
    'Person DNA',
    'Virus',
    'Result',
    '备注',
    'Blood [DNA]',
    '=x',
  ];
  for (let round = 0; round < 600; round++) {
    const width = 2 + random(5);
    const virus = random(width);
    const dna = (virus + 1 + random(width - 1)) % width;
    const row = (cellAt) => Array.from({ length: width }, (_, k) => cellAt(k));
    const header = row((k) =>
      k === virus ? 'Virus' : k === dna ? pick(['Patient', 'DNA']) : pick(headings),
    );
    const rows = Array.from({ length: 1 + random(5) }, () =>
      row((k) => (k === virus ? sequence(3) : k === dna ? sequence(8) : pick(awkwardNames))),
    );
    // So that the table has begun, whatever its other rows look like.
    rows.unshift(row((k) => (k === virus ? 'baa' : k === dna ? 'aab' : 'x1')));
    const separator = pick([',', ';', '\t']);
    const batch = [header, ...rows].map((cells) => cells.map(asCell).join(separator)).join('\r\n');
    const saved = await savedResults(
      { batch, virusColumn: virus + 1, dnaColumn: dna + 1 },
      pick(['zh', 'en']),
    );
    await assertReadsBack(saved, batch);

    const lines = rowsOf(await saved.csv.text()).slice(1);
    for (const cell of [...lines, ...rowsOf(await saved.columns.text(), '\t')].flat()) {
      assert.doesNotMatch(cell, /^[=+\-@]/);
    }
    // A row of nothing but separators, rules or `0 0` is no case, which the reader reports.
    if (saved.verdicts.length < rows.length) continue;
    assert.deepEqual(
      saved.verdicts,
      rows.map((cells) => verdictOf(cells[virus], cells[dna])),
      batch,
    );
    assert.deepEqual(
      lines.map((cells) => cells.slice(1, 1 + width).map((it) => it.replace(/^'/, ''))),
      rows,
      batch,
    );
  }
});

test('seeded rows typed by hand read back with their verdicts', async () => {
  const { random, pick, sequence } = drawing(2);
  const tops = ['', '', '3\n', 'Name,Virus,DNA\n', 'virus dna\n', 'Virus,Person\n', 'No,a,b\n'];
  for (let round = 0; round < 1500; round++) {
    const named = random(2) === 0;
    const rows = Array.from({ length: 1 + random(4) }, () =>
      [...(named ? [pick(awkwardNames)] : []), sequence(3), sequence(8), pick(awkwardNames)]
        .slice(0, random(5) === 0 ? undefined : -1)
        .join(pick([' ', ',', ',', '\t'])),
    );
    const batch = pick(tops) + rows.join('\n');
    if (/^\s*>/m.test(batch)) continue;
    const saved = await savedResults({ batch }, pick(['zh', 'en']));
    if (!saved.inDoubt) await assertReadsBack(saved, batch);
  }
});

test('seeded FASTA reads back with its verdicts', async () => {
  const { random, pick, sequence } = drawing(3);
  const records = (most) =>
    Array.from({ length: 1 + random(3) }, () => `>${pick(awkwardNames)}\n${sequence(most)}\n`).join(
      '',
    );
  for (let round = 0; round < 300; round++) {
    const input = { virus: records(3), dna: records(8) };
    await assertReadsBack(await savedResults(input, pick(['zh', 'en'])), JSON.stringify(input));
  }
});

test('a sequence that was cut for a spreadsheet gets no verdict', async () => {
  const saved = await savedResults({ batch: `baa ${'b'.repeat(40_000)}aab\nab ba` });
  assert.deepEqual(saved.verdicts, [true, true]);
  await assertReadsBack(saved, 'a long DNA', [null, true]);
});
