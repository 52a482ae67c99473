// What the lesson says and draws. tests/core/lesson/ holds its answers to the definitions.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertHas, core, web } from './support.js';

const { books, plainText, stages } = web;
const langs = ['zh', 'en'];

/** Each task of a step, with all that it can show as text. */
function screensOf({ text, pattern }, stage, book = 'yan', lang = 'en') {
  const step = web.openStep(core, web.stringsOf(core, text, pattern), stage, books[book], lang);
  const screens = step.tasks.map(({ prompt, note, asked, draw }) => ({
    // What only a screen reader hears is no part of the prompt.
    prompt: plainText([prompt].flat().filter((it) => it?.props?.class !== 'unseen')),
    note: plainText(note),
    drawn: draw(undefined, 0),
    outcomes: (asked?.question.choices ?? []).map((choice) => ({
      ...{ choice, reply: plainText(asked.reply(choice)) },
      drawn: draw(choice, asked.slides ? choice.value : 0),
    })),
  }));
  step.close();
  return Object.assign(screens, { gap: step.gap, strings: step.strings });
}

const binary = (length) =>
  Array.from({ length: 2 ** length }, (_, bits) =>
    Array.from({ length }, (_, k) => 'ab'[(bits >> k) & 1]).join(''),
  );

/** The longest equal prefix and suffix, or −1 for the empty string. */
function border(part) {
  let k = part.length - 1;
  while (k > 0 && !part.endsWith(part.slice(0, k))) k--;
  return k;
}

function entryOf(row, pattern, offset, base) {
  if (row === 'lps') return border(pattern.slice(0, offset + 1));
  const next = border(pattern.slice(0, offset));
  const inherits = row === 'nextval' && pattern[next] === pattern[offset];
  return inherits ? entryOf(row, pattern, next, base) : next + base;
}

function checkDrawing({ scene, evidence, table }, pattern, base) {
  for (const { columns, rows } of [scene, evidence].filter(Boolean)) {
    const above = [];
    for (const { name, marks, shift = 0 } of rows) {
      assert.ok(marks.every(({ at, span = 1 }) => shift + at + span <= columns));
      if (name === 'text' || (name === 'pattern' && above.length === 0)) {
        for (const { at, text } of marks) above[shift + at] = text;
      }
      // Green is drawn only under an equal letter.
      for (const { at, text, look } of above.length > 0 ? marks : []) {
        if (look === 'equal' || look === 'known') assert.equal(text, above[shift + at]);
      }
    }
  }
  for (const { name, values } of table?.grid.rows.filter(({ look }) => !look) ?? []) {
    for (const [offset, value] of values.entries()) {
      if (typeof value === 'number') assert.equal(value, entryOf(name, pattern, offset, base));
    }
  }
}

function checkWords(words, pattern, base) {
  assert.doesNotMatch(words, /undefined|NaN|false|\[object/);
  const entries = /(nextval|next|lps|π)\[(\d+)\] = (?:\w+(?:\[\d+\])?(?: \+ 1)? = )?(-?\d+)/g;
  for (const [, row, j, value] of words.matchAll(entries)) {
    assert.equal(+value, entryOf(row === 'π' ? 'lps' : row, pattern, j - base, base), words);
  }
  const named = /([ab]+)(?: is| 的最长相等前后缀是) ([ab]+)[.。]/g;
  for (const [, part, piece] of words.replace(/prefix is|suffix is/g, '').matchAll(named)) {
    assert.equal(piece, part.slice(0, border(part)), words);
  }
}

test('every screen shows only right entries and true figures, for all short patterns', () => {
  let screens = 0;
  for (const [k, given] of [2, 3, 4, 5].flatMap(binary).entries()) {
    for (const [book, { base }] of Object.entries(books)) {
      // The last step has strings of its own.
      for (const stage of k === 0 ? stages : stages.slice(0, -1)) {
        const step = screensOf({ pattern: given }, stage, book, langs[k % 2]);
        const { pattern } = step.strings;
        for (const { prompt, note, drawn, outcomes } of step) {
          const replies = outcomes.map(({ reply }) => reply);
          assert.ok(replies.every(Boolean));
          checkWords([prompt, note, ...replies].join(' '), pattern, base);
          for (const it of [{ drawn }, ...outcomes]) checkDrawing(it.drawn, pattern, base);
          screens++;
        }
      }
    }
  }
  assert.ok(screens > 5000);
});

test('a wrong move is drawn: its figure is not the question’s', () => {
  for (const book of Object.keys(books)) {
    for (const { drawn, outcomes } of stages.flatMap((stage) => screensOf({}, stage, book))) {
      // A slide of nothing leaves the figure as it is.
      for (const it of outcomes.filter(
        ({ choice }) => !['stays', 'right'].includes(choice.ruling),
      )) {
        assert.notDeepEqual(it.drawn, drawn);
      }
    }
  }
});

test('at most two sentences stand before an action', () => {
  for (const lang of langs) {
    for (const book of Object.keys(books)) {
      for (const { prompt, outcomes } of stages.flatMap((it) => screensOf({}, it, book, lang))) {
        const sentences = prompt.match(/[。？]|\w[.?](?= |$)|\][.?](?= |$)/g) ?? [];
        if (outcomes.length > 0) assert.ok(sentences.length <= 2, prompt);
      }
    }
  }
});

test('no term comes before the step that gives its meaning', () => {
  const introduced = [
    [2, /失配|mismatch|暴力|brute force|BF/i],
    [3, /冲突|clash/],
    [4, /前缀|后缀|prefix|suffix/],
    [5, /\bj\b|next\[|lps|π/i],
    [6, /KMP/],
    [7, /nextval/],
    [8, /\b[im]\b/],
  ];
  for (const lang of langs) {
    for (const [book, notation] of Object.entries(books)) {
      const { titles } = web.learnWords[lang](notation);
      const texts = stages.map((stage) =>
        screensOf({}, stage, book, lang)
          .flatMap(({ prompt, note, drawn, outcomes }) => [
            ...[titles[stage], prompt, note, ...outcomes.map(({ reply }) => reply)],
            ...(drawn.scene?.rows ?? []).flatMap((it) => [
              it.label,
              ...it.marks.map((m) => m.text),
            ]),
          ])
          .join(' '),
      );
      for (const [step, term] of introduced) {
        const due = step === 7 && !notation.hasNext ? 0 : step;
        assert.equal(texts.findIndex((text) => term.test(text)) + 1, due, `${term} ${book}`);
      }
      if (!notation.hasNext) assert.doesNotMatch(texts.join(' '), /next\[|\bS\b/);
    }
  }
});

const toldIn = ({ outcomes }) => outcomes.find((it) => it.choice.ruling === 'right').reply;

test('an answer that is told speaks of its own screen, and gives its reason', () => {
  assert.equal(toldIn(screensOf({}, 'brute-force', 'yan', 'zh')[0]), '接下来比右边的一对。');
  const [byNext, byLps] = ['yan', 'lps'].map((book) => screensOf({}, 'alone', book));
  assertHas(toldIn(byNext[4]), 'of baba is ba. next[5] = 2 + 1 = 3');
  assertHas(toldIn(byNext[10]), 'T[3] equals T[5]');
  assertHas(toldIn(byLps[2]), 'of bab is b. lps[2] = 1');
  assertHas(byNext[4].outcomes.find((it) => it.choice.value === 2).reply, 'you must add 1');
});

test('the first example of next is not also its slide, and prefixes are listed whole', () => {
  assertHas(screensOf({}, 'table')[0].note, 'next[5] = 2');
  assertHas(screensOf({}, 'border')[1].note, 'Prefixes: a, ab, aba.Suffixes: a, aa, baa.');
});

test('the match is given as the book gives it', () => {
  const replyIn = (book) => toldIn(screensOf({}, 'problem', book)[0]);
  assertHas(replyIn('yan'), 'position 7');
  assertHas(replyIn('zero'), 'position 6');
  assertHas(replyIn('clrs'), 'shift 6');
  assertHas(replyIn('lps'), 'index 6');
});

test('strings that cannot show a step get others that can, with their pattern if it will do', () => {
  for (const [text, pattern, stage, why, offered] of [
    ['abcabc', 'abd', 'problem', 'no-match', 'abd'],
    ['abcabc', 'abc', 'search', 'match-at-start', 'abc'],
    ['xxabc', 'abc', 'slide', 'no-near-miss', 'abc'],
    ['abxabcac', 'abcac', 'border', 'no-border', 'abcac'],
    ['abxabcd', 'abcd', 'border', 'no-border', 'abaabc'],
    ['abxabcac', 'abcac', 'nextval', 'no-repeat', 'abcac'],
    ['aaabaaaab', 'aaaab', 'program', 'no-fallback', 'abaabc'],
    [`${'0'.repeat(52)}1`, '00000001', 'brute-force', 'text-too-long', '00000001'],
    ['a', 'ab'.repeat(600_000), 'table', 'pattern-too-long', 'abaabc'],
    ['', '', 'problem', 'pattern-too-short', 'abaabc'],
  ]) {
    const { gap } = screensOf({ text, pattern }, stage);
    assert.deepEqual([gap.why, gap.offer.pattern], [why, offered]);
    assert.ok(screensOf(gap.offer, stage).length > 0);
  }
  assert.deepEqual(screensOf({}, 'nextval', 'lps').gap, { why: 'no-nextval', offer: undefined });
});
