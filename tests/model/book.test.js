// What a book changes, and what it must not.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  assertHas,
  frameAt,
  laneOf,
  litCode,
  sceneRows,
  sentenceIn,
  stateOf,
  web,
} from './support.js';

const notationOf = (params) => {
  const { base, convention, S, hasNext } = stateOf(params);
  return [base, convention, S, hasNext].join(' ');
};

test('base and convention win over the book, and mean without it what they did', () => {
  for (const [params, expected] of [
    [{}, '1 next S true'],
    [{ convention: 'lps' }, '0 lps S true'],
    [{ convention: 'lps', base: 1 }, '1 lps S true'],
    [{ book: 'zero' }, '0 next S true'],
    [{ book: 'zero', base: 1 }, '1 next S true'],
    [{ book: 'yan', convention: 'lps' }, '1 lps S true'],
    [{ book: 'clrs' }, '1 lps T false'],
    [{ book: 'clrs', base: 0 }, '0 lps T false'],
    [{ book: 'lps', convention: 'next' }, '0 next txt true'],
    [{ book: 'lps', algorithms: 'nextval' }, '0 lps txt true'],
  ]) {
    assert.equal(notationOf(params), expected, JSON.stringify(params));
  }
});

test('a change of book keeps the characters meant, and closes what the book lacks', () => {
  const input = { text: 'abcabd', pattern: 'abd' };
  const changed = (params, book) => {
    const before = { ...input, ...params };
    const { text, pattern, ...rest } = web.applyPatch(before, web.withNotation(before, { book }));
    assert.deepEqual({ text, pattern }, input);
    return rest;
  };
  assert.deepEqual(changed({ pos: '2', cell: 'next-3' }, 'zero'), {
    book: 'zero',
    pos: '1',
    cell: 'next-2',
  });
  assert.deepEqual(changed({ cell: 'lps-3' }, 'lps'), { book: 'lps', cell: 'lps-2' });
  assert.deepEqual(
    changed(
      {
        cell: 'next-3',
        rows: 'slide',
        algorithms: 'bf,nextval,bm',
        build: 'nextval',
        check: 'count-nextval',
      },
      'clrs',
    ),
    { book: 'clrs', algorithms: 'bf,bm', build: 'lps', 'build-step': '0', check: 'lps' },
  );
});

for (const algorithms of web.algorithms) {
  test(`${algorithms}: a book renames the strings, and never the reader’s own S and T`, () => {
    for (const lang of ['en', 'zh']) {
      const said = (input, book) => {
        const at = (step) => frameAt({ ...input, book, algorithms, all: 1, modulus: 1, step });
        const frames = Array.from({ length: at(0).steps.length + 1 }, (_, step) => at(step));
        const rows = (frame) =>
          sceneRows(laneOf(frame).figure).map((row) => `${row.label} ${row.spoken}`);
        return frames.flatMap((it) => [
          sentenceIn(it, algorithms, lang),
          ...rows(it),
          ...litCode(it),
        ]);
      };
      const plain = { text: 'xyxyyxyxxyx', pattern: 'xyxx' };
      assert.deepEqual(
        said(plain, 'lps').filter((text) => /\b[ST]\b/.test(text)),
        [],
      );
      assert.deepEqual(
        said(plain, 'clrs').filter((text) => /\bS\b|\blps\b|LPS/.test(text)),
        [],
      );
      assertHas(said({ text: 'STSTTSTSS', pattern: 'STSS' }, 'lps').join(), 'txt[3] = T');
    }
  });
}

test('CLRS gives a match by its shift in either base, and its listing returns that', () => {
  for (const base of [0, 1]) {
    const input = { book: 'clrs', text: 'xxab', pattern: 'ab', base, step: 4 };
    for (const algorithms of ['bf', 'kmp', 'automaton']) {
      assertHas(sentenceIn(frameAt({ ...input, algorithms })), 'Match at shift s = 2');
    }
    const returned = base === 1 ? 'return j > m ? i - m - 1 : -1;' : 'return j == m ? i - m : -1;';
    assert.equal(litCode(frameAt({ ...input, algorithms: 'kmp' })).at(-1), returned);
  }
});

test('a guess is called safe exactly where no match can be missed', () => {
  const strings = (length) =>
    Array.from({ length: 2 ** length }, (_, k) => k.toString(2).padStart(length, '0'));
  let safe = 0;
  for (const pattern of strings(5)) {
    for (let matched = 1; matched < 5; matched++) {
      const known = pattern.slice(0, matched);
      const input = {
        text: `${known}?${pattern}`,
        pattern,
        book: 'zero',
        predict: 1,
        step: matched + 1,
      };
      // The failed character is known only to differ from T's.
      const mayMatch = (by) =>
        known.slice(by) === pattern.slice(0, matched - by) &&
        pattern[matched - by] !== pattern[matched];
      const { right } = laneOf(frameAt(input)).prediction;
      for (let guess = -1; guess < right; guess++) {
        const passed = Array.from({ length: matched - guess - 1 }, (_, k) => k + 1);
        const sentence = sentenceIn(frameAt({ ...input, guess }));
        const context = `${pattern}, ${matched} matched: ${sentence}`;
        if (passed.some(mayMatch)) assert.doesNotMatch(sentence, /safe/, context);
        else assert.doesNotMatch(sentence, /can miss a match/, context);
        safe += Number(sentence.includes('safe'));
      }
    }
  }
  assert.ok(safe > 20);
  const textbook = { text: 'aaabaaaab', pattern: 'aaaab', predict: 1, step: 4, guess: 0 };
  assert.match(sentenceIn(frameAt(textbook)), /j = 0 is nextval’s answer, and safe.*gives j = 3/);
  assert.doesNotMatch(sentenceIn(frameAt({ ...textbook, book: 'lps' })), /nextval|miss a match/);
});

test('with LPS, the first question is the first mismatch that reads the table', () => {
  const input = { text: 'xxabxabc', pattern: 'abc' };
  assert.equal(frameAt(input).steps.firstQuestion, 1);
  assert.equal(frameAt({ ...input, book: 'lps' }).steps.firstQuestion, 5);
});
