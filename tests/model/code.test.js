// What the code view offers and says, with the real checker and the real compiler.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { bruteForce, changed, kmp, lpsTable, textbook } from '../api/code-samples.js';
import { lookalikes, slipSamples } from '../api/slip-samples.js';
import { captures, scratchFolder } from '../api/support.js';
import { check, record } from '../code/evaluator.js';
import { toolchainOf } from '../code/toolchains.js';
import { assertHas, core, web } from './support.js';

const { kit, books } = web;
const { module } = await kit.loadChecker();
const quiet = { report() {} };
const inspect = (source, more, control = quiet) =>
  kit.job.run(module, { source, ...more }, control);

const plain = (said) => said.map((it) => it.code ?? it.label ?? it).join('');

function momentOf({ recording, input, finding }, count, lang = 'en') {
  const played = { recording, input, reading: finding.reading, notation: books.yan };
  return kit.momentAt(played, count, 20, kit.words[lang]);
}
const atParting = (checked, lang) => momentOf(checked, checked.recording.parting + 1, lang);

/** Returns a function that runs the program on a line of input. Any warning is an error. */
function compiled(context, source, flags = []) {
  const program = join(scratchFolder(context), 'program');
  const args = ['-x', 'c++', '-Wall', '-Werror', '-pedantic-errors', ...flags, '-o', program, '-'];
  const { status, stderr } = spawnSync('g++', args, { input: source, encoding: 'utf8' });
  assert.equal(status, 0, `${stderr}\n${source}`);
  return (input) => spawnSync(program, { input, encoding: 'utf8' }).stdout.trim();
}

test('each known slip is named, with the line that falls back', () => {
  for (const { code, source, reading, falls } of slipSamples) {
    const { verdict, fault } = check(source, { reading });
    const line = fault?.slip?.line && source.split('\n')[fault.slip.line - 1].trim();
    assert.deepEqual([verdict, fault?.slip?.code, line], ['faulty', code, falls], source);
  }
  const types = readFileSync('wasm/api/code/types.ts', 'utf8');
  const codes = captures(/interface Slip \{.*?\}/s.exec(types)[0], /'([a-z-]+)'/g);
  assert.deepEqual(new Set(slipSamples.map(({ code }) => code)), new Set(codes));
});

test('no slip is named where only some answers are its', () => {
  for (const source of lookalikes) {
    const { fault } = check(source);
    assert.deepEqual([fault.kind, fault.slip], ['wrong-answer', undefined]);
  }
});

test('each slip goes wrong on an input of the set for other compilers', () => {
  const { searches, patterns } = kit.trySet;
  // The set has no starting position.
  for (const { code, source, reading } of slipSamples.filter((it) => it.code !== 'ignores-start')) {
    const { fault } = check(source, { reading });
    const inputs = fault.text ? searches : patterns.map((pattern) => ['', pattern]);
    const breaks = ([text, pattern]) =>
      record(source, { function: fault.function, text, pattern }, { reading }).fault;
    assert.ok(inputs.some(breaks), `${code}\n${source}`);
  }
});

const firstMatch = { yan: '6', zero: '5', clrs: '5', lps: '5' };
const noMatch = { yan: '0', zero: '-1', clrs: '-1', lps: '-1' };
const firstUnfilled = { yan: [0, 1], zero: [-1, 0, 1], clrs: [0, 1], lps: [0, 1] };

/** Gives what runs it under the real toolchain. */
function realRun(context, real, { name, language, source, reading }) {
  if (language !== 'cpp') return async (input) => (await real.run({ source }, input)).output.trim();
  // What a student is likely to add must not break it.
  const withStd = `${name === 'kmp' ? '#include <iostream>\nusing namespace std;\n' : ''}${source}`;
  return compiled(context, withStd, reading ? ['-Wno-unused', '-Wno-uninitialized'] : []);
}

for (const language of ['cpp', 'java', 'python']) {
  test(`the programs to start from run as shown and do their jobs, in ${language}`, async (context) => {
    const real = toolchainOf(language).start();
    context.after(real.close);
    for (const [name, book] of Object.entries(books)) {
      const starters = kit
        .startersIn(book, kit.words.zh.editor.tasks(book))
        .filter((it) => it.language === language);
      assert.equal(starters.length, book.hasNext ? 5 : 4);
      for (const starter of starters) {
        const { name: kind, source, reading } = starter;
        const report = check(source, { reading });
        assert.deepEqual(report.repairs, []);
        const run = realRun(context, real, starter);
        if (reading) {
          const { fault, verdict } = report.functions.find((it) => it.name === reading.function);
          const expected = kind === 'blank-table' ? firstUnfilled[name] : [name === 'yan' ? 1 : 0];
          assert.deepEqual([verdict, fault.expected], ['faulty', expected], source);
          assert.match(await run('a\na\n'), /^-?\d$/, source);
          // Filled in, it is the complete program, which the same reading passes.
          assert.equal(check(starters[3].source, { reading }).verdict, 'no-fault', source);
        } else {
          assert.deepEqual([report.verdict, report.slow], ['no-fault', kind === 'bf'], source);
          assert.deepEqual(
            [await run('ababcabcacbab\nabcac\n'), await run('aab\nabb\n')],
            [firstMatch[name], noMatch[name]],
          );
        }
      }
    }
  });
}

test('each listing of Spot the bug is a complete program that goes wrong as the checker says', async (context) => {
  for (const bug of web.bugs) {
    const source = web.programFor(bug);
    const { report, finding } = await inspect(source);
    assert.deepEqual(
      [bug, finding.verdict, finding.fault.slip?.code !== undefined, report.repairs],
      [bug, 'faulty', true, []],
    );
    assert.notEqual(finding.name, 'main');
    const { text = '', pattern, got } = finding.fault;
    assert.equal(compiled(context, source)(`${text} ${pattern}`), got.join(' '));
    const twin = web.listingFile(`bugs/sound_${web.bugListings[bug].sound}`);
    assert.equal(check(web.programFor(bug, twin)).verdict, 'no-fault', bug);
  }
});

test('a table is shown filling, and parts at its first wrong entry', async () => {
  const checked = await inspect(changed(lpsTable, 'while (k', 'if (k'));
  const { line, parting, tables, lit, variables, scene } = atParting(checked);
  assert.equal(line, 6);
  assert.equal(
    plain(parting),
    'It stores lps[3] = 1, but the right value is 0. The longest prefix-suffix of aaab has length 0.',
  );
  assertHas(plain(atParting(checked, 'zh').parting), '它写入 lps[3] = 1，正确的值是 0');
  assert.deepEqual([tables.rows[0].values, lit], [[0, 1, 2, 1], [{ row: 'lps', column: 3 }]]);
  assert.deepEqual(
    momentOf(checked, checked.recording.parting).tables.rows[0].values,
    [0, 1, 2, 0],
  );
  assert.deepEqual(
    variables.map(({ name, value }) => [name, value]),
    [
      ['i', 3],
      ['k', 1],
    ],
  );
  const { shift, marks } = scene.rows[2];
  assert.deepEqual(
    [shift, marks.map(({ look }) => look)],
    [2, ['known', 'unequal', 'untested', 'untested']],
  );
});

test('a search parts where KMP compares another pair, goes on, or has finished', async () => {
  const partingOf = async (source, more) => plain(atParting(await inspect(source, more)).parting);
  assert.equal(
    await partingOf(
      changed(textbook, 'else j = next[j];\n  }\n  if', 'else j = j > 1;\n  }\n  if'),
    ),
    'BF compares S.ch[2] = a with T.ch[1] = a here.',
  );
  assert.equal(
    await partingOf(
      kmp({ head: 'int strStr(string s, string p)' }).replace(
        'j = lps[j - 1];\n    else',
        'j = lps[j - 1] / 2;\n    else',
      ),
    ),
    'KMP compares s[2] = a with p[1] = a here.',
  );
  assertHas(
    await partingOf(changed(textbook, 'i <= S.length', 'i < S.length')),
    'would go on to compare S.ch[1] = a with T.ch[1] = a.',
  );
  const lastForFirst = kmp({
    head: 'int strStr(string s, string p)',
    before: 'int at = -1;',
    found: 'at = i - j; j = lps[j - 1];',
    after: 'return at;',
  });
  assertHas(await partingOf(lastForFirst), 'has finished by now');
});

test('a table that is handed to a search is shown whole', async () => {
  const checked = await inspect(textbook);
  assert.equal(checked.finding.name, 'Index_KMP');
  assert.deepEqual(momentOf(checked).tables.rows[0].values, [0, 1, 1, 1, 2]);
});

test('right code makes the comparisons of the book, on any characters', async () => {
  const whileAndIf = slipSamples
    .find(({ code }) => code === 'one-too-small')
    .source.replace('i - m;', 'i - m + 1;');
  for (const [text, pattern] of [
    ['aaabaaaab', 'aaaab'],
    ['上 上海 上海市😀', '上海市😀'],
    ['ab', 'abc'],
  ]) {
    const { kmp: expected } = web.solve(core, {
      ...books.yan,
      text,
      pattern,
      all: false,
      stopEarly: false,
    }).counts;
    for (const source of [textbook, whileAndIf]) {
      const { recording, isRenamed } = await inspect(source, { text, pattern });
      assert.equal(recording.fault, undefined);
      assert.equal(recording.searchComparisons - recording.repeats, expected.comparisons);
      assert.equal(isRenamed, text.includes(' '));
    }
  }
});

test('strings that cannot be run are refused by their cause', async () => {
  const many = Array.from({ length: 95 }, (_, k) => String.fromCodePoint(0x4e00 + k)).join('');
  for (const [text, pattern, refusal] of [
    ['', 'a', 'empty-text'],
    ['a', '', 'empty-pattern'],
    ['a'.repeat(1001), 'a', 'too-long'],
    [many, '一', 'too-many-kinds'],
  ]) {
    assert.equal((await inspect(textbook, { text, pattern })).refusal, refusal);
  }
});

test('a check in slices gives what one in a worker does, and a stopped one sleeps on', async (context) => {
  // Every slice is then over at once, so the check pauses wherever it can.
  let clock = 0;
  context.mock.method(performance, 'now', () => (clock += 20));
  const pauses = context.mock.method(globalThis, 'setTimeout', (wake) => setImmediate(wake));
  for (const source of [textbook, web.programFor('resets'), 'int f( {']) {
    const { signal } = new AbortController();
    assert.deepEqual(await inspect(source, {}, { ...quiet, signal }), await inspect(source));
  }
  assert.ok(pauses.mock.callCount() > 100);

  pauses.mock.resetCalls();
  const stopped = inspect(textbook, {}, { ...quiet, signal: AbortSignal.abort() });
  assert.equal(await Promise.race([stopped, inspect(textbook).then(() => 'asleep')]), 'asleep');
  assert.equal(pauses.mock.callCount(), 1);
});

test('an endless run stops where it first repeats itself', async () => {
  const checked = await inspect(changed(lpsTable, 'lps[k - 1]', 'lps[k]'));
  const { steps, parting, fork } = checked.recording;
  assert.deepEqual([steps.length < 30, steps[parting].line, parting - fork.repeated], [true, 4, 1]);
  assertHas(plain(atParting(checked).parting), `as it was at step ${fork.repeated + 1}`);
});

test('a whole program is told in its own names and indices', async () => {
  const checked = await inspect(web.programFor('resets').replaceAll(/\bS\b/g, 'hay'), {
    inspected: 'main',
  });
  assertHas(plain(atParting(checked).parting), 'hay[3] = a with T[2] = a');
});

test('a step tells a test’s outcome and a string’s end, and shows no variable before its time', async () => {
  const source = changed(bruteForce, 'i + m <= n', 'i < n').replace(
    'int j = 0;',
    'int first = i;\n    int j = first - i;\n    if (j);',
  );
  const checked = await inspect(source, { text: 'ba', pattern: 'ab' });
  const told = checked.recording.steps.map((_, k) =>
    plain(momentOf(checked, k + 1).sentence).trim(),
  );
  assert.deepEqual(told.slice(0, 8), [
    'Now n = 2, m = 2.',
    'Now i = 0.',
    'The test is true.',
    'Now first = 0.',
    'Now j = 0.',
    'Next comes line 7.',
    'It compares s[0] = b with p[0] = a: not equal. The test is false.',
    'The test is false.',
  ]);
  assert.ok(
    told.includes(
      'It compares p[1] = b with the \\0 at a string’s end: not equal. The test is false.',
    ),
  );
});

test('a search that compares the text with itself parts there', async () => {
  const checked = await inspect(slipSamples.find(({ code }) => code === 'always-equal').source);
  const { sentence, parting } = atParting(checked);
  assertHas(plain(sentence), 's[0] = b with s[0] = b');
  assertHas(plain(parting), 'compares s[0] = b with p[0] = a here');
});
