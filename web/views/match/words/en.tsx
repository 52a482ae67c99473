import { entryOf } from '../../../parts/algorithms/list.ts';
import { counted, figure } from '../../../platform/i18n/format.ts';
import { furtherEn } from './further.tsx';
import { furtherTablesEn } from './further-tables.tsx';
import {
  at,
  nextFormula,
  nextvalFormula,
  result,
  shortener,
  startOf,
  stretchOf,
  turnFormula,
} from './shared.tsx';
import { whyEn } from './why.tsx';
import type { zh } from './zh.tsx';

const flawNames = {
  name: 'a name such as “T=”',
  quotes: 'quotes',
  spaces: 'outer spaces',
  invisible: 'invisible characters',
  spacedOut: 'a space between its letters',
  fullWidth: 'full-width letters or digits',
};

const lpsNames = { next: 'partial match value', lps: 'LPS value' };
const outcomes = { mismatch: 'mismatch', match: 'match', end: 'S ended' };
const inWords = (items: string[]) => new Intl.ListFormat('en').format(items);

export const en: typeof zh = (convention) => ({
  algorithm: (algorithm) => entryOf(algorithm, convention).words.en,
  why: whyEn,
  further: furtherEn,
  furtherTables: furtherTablesEn,
  tooLong: (field, limit) =>
    `The ${field === 'text' ? 'main string' : 'pattern'} is too long: the limit is ${figure(limit)} characters. It is still in the box; shorten it to see results.`,

  inputs: {
    text: 'Main string S',
    pattern: 'Pattern T',
    furtherExamples: 'Other algorithms',
    random: 'Random',
    base: 'First index',
    fromOne: 'Index from 1',
    fromZero: 'From 0',
    find: 'Matches to find',
    first: 'First match',
    all: 'All matches',
    convention: 'Your course’s table',
    conventions: { next: 'next', lps: 'LPS (π)' },
    check: 'Check my answer',
    more: 'More',
    pos: 'Start position pos',
    stopEarly: 'Stop early when the rest of S is shorter than T',
    flawed: (field, flaws) =>
      `${field} has ${inWords(flaws.map((flaw) => flawNames[flaw]))}. It is matched exactly as typed.`,
    cleanUp: (cleaned) => <>Change to {cleaned}</>,
  },

  check: {
    what: 'What to check',
    answer: 'Your answer',
    row: (table) => `The ${table === 'lps' ? 'LPS (partial match)' : table} row`,
    reveal: 'Show the answer',
    cover: 'Cover the answer',
    covered: 'The full answer and the steps are covered.',
    rowExample: 'As in 011234 or -1 0 0 1',
    lpsExample: 'As in 0 0 1 2 0',
    countAdvice: (tooHigh) =>
      `That is too ${tooHigh ? 'many' : 'few'}. Go pass by pass: each match and each mismatch counts once, and a character that is skipped does not. “Show the answer” gives each pass’s count.`,
    countExample: 'A whole number',
  },

  tables: {
    title: convention === 'lps' ? 'LPS, the prefix function π' : 'next and nextval',
    meaning: (base) =>
      convention === 'lps'
        ? `lps[j] is the length of the longest proper prefix of T[${base}..j] that is also its suffix: the matched characters that KMP keeps when T[j+1] fails.`
        : `next[j] is where j goes when T[j] fails, and depends on T alone: the length of the longest equal prefix and suffix of what comes before T[j]${base === 1 ? ', plus 1' : ''}.`,
    seeWhy: 'See why KMP may skip',
    build: 'Build step by step',
    position: 'index',
    rows: {
      lps: convention === 'lps' ? 'LPS (π)' : 'partial match',
      lpsMinusOne: convention === 'lps' ? 'LPS − 1' : 'partial match − 1',
      next: 'next[j]',
      nextval: 'nextval[j]',
      nextSlide: 'j − next[j]',
      nextvalSlide: 'j − nextval[j]',
    },
    extraRows: {
      slide: 'Show the slide distance',
      'minus-one': convention === 'lps' ? 'Show LPS − 1' : 'Show partial match − 1',
    },
    selectHint: 'Select a value to see it worked by hand',
    emptyHint: 'The pattern is empty, and so are its tables',
    earlier: 'Earlier columns',
    later: 'Later columns',
    goTo: 'Go to j =',
    window: (first, last, m) => `Showing j = ${first} to ${last} of ${figure(m)} columns`,
  },

  derivation: {
    figure: 'The longest equal prefix and suffix',
    candidates: 'All prefixes and suffixes',
    prefix: 'prefix',
    suffix: 'suffix',
    prefixes: 'prefixes',
    suffixes: 'suffixes',
    firstEntry: (table, { j, next }) => (
      <>
        By definition {result(`${table}[${j}] = ${next}`)}. When the first character fails, j has
        nowhere to fall back to, so i moves on and T starts again.
      </>
    ),
    lookAt: (row, j, from, to) =>
      row === 'lps'
        ? `For the ${lpsNames[convention]} at j = ${j}, look at T up to and including T[${j}]: ${stretchOf('T', from, to)}.`
        : `For next[${j}], look at what comes before T[${j}]: ${stretchOf('T', from, to)}.`,
    border: ({ length, border }) =>
      length === 1
        ? 'A prefix or suffix must be shorter than the whole, and one character has none. The length is 0, '
        : border === 0
          ? 'No prefix equals a suffix. The length is 0, '
          : `The longest prefix that is also a suffix has length ${border}, `,
    lpsIs: ({ lps }) => <>so {result(`the ${lpsNames[convention]} is ${lps}`)}.</>,
    nextIs: (column, border, base) => <>so {nextFormula(column, border, base)}.</>,
    minusOne: ({ lps, lpsMinusOne }) => (
      <>
        Take 1 away: {result(`${lps} − 1 = ${lpsMinusOne}`)}. Some books call this row next, or the
        failure function.
      </>
    ),
    slide: (formula) => <>A mismatch here slides T by {formula}.</>,
    nextvalQuestion: ({ j, next }) =>
      `For nextval[${j}], start from next[${j}] = ${next} and compare T[${j}] with T[${next}].`,
    nextvalInherits: (column) => (
      <>
        They are equal, so T[{column.next}] would fail too and j falls back further:{' '}
        {nextvalFormula(column)}.
      </>
    ),
    nextvalKeeps: (column) => (
      <>
        They differ, so T[{column.next}] is worth trying: {nextvalFormula(column)}.
      </>
    ),
  },

  builder: {
    title: 'Build step by step',
    which: 'Table to build',
    slider: 'Building step',
    position: ({ step, length }) =>
      step === undefined ? counted(length, 'step') : `Step ${figure(step)} of ${figure(length)}`,
    start(table, base) {
      const { i, j, first } = startOf(table, base);
      return (
        <>
          Start with i = {i} and j = {j}. By definition {first}.
        </>
      );
    },
    done: (table) => `i has reached the end of T, so ${table} is complete.`,
    sameMove:
      'Building the table is a search for T in T. The upper T plays the main string, and a mismatch slides the lower one just as in the search.',
    turn(table, turn, base, reasons) {
      const { kind, i, j, nextI, nextJ, before, after, inherited } = turn;
      const formula = turnFormula(table, turn, base);
      const test =
        j < base ? (
          `j = ${j}, so nothing is compared. `
        ) : (
          <>
            {at('T', i, before[0])} and {at('T', j, before[1])}{' '}
            {kind === 'equal' ? 'are equal' : 'differ'}.{' '}
          </>
        );
      if (kind === 'unequal') return [test, reasons, 'i stays and j falls back to ', formula, '.'];
      if (table === 'lps') {
        return kind === 'equal'
          ? [
              test,
              'The equal prefix and suffix grow by one. Write ',
              formula,
              ', and advance both.',
            ]
          : [
              test,
              'j is at the first character and cannot fall back. Write ',
              formula,
              ', and advance i.',
            ];
      }
      const second = table === 'nextval' && (
        <>
          Now {at('T', nextI, after[0])} and {at('T', nextJ, after[1])}{' '}
          {inherited ? 'are equal' : 'differ'}.{' '}
        </>
      );
      return [test, 'Both i and j advance. ', second, 'Write ', formula, '.'];
    },
    comparisons: (count) => `${counted(count, 'comparison')} so far`,
  },

  counts: {
    title: 'Character comparisons',
    howCounted: 'How they are counted',
    rules: (base) => [
      'A comparison is one test of S[i] against T[j], whether they are equal or not.',
      convention === 'lps'
        ? 'LPS makes the same comparisons as next. Some programs test the same pair again after a mismatch; that is not counted.'
        : `When j = ${base - 1}, i and j advance without a test. That move is not counted.`,
      'A pass is one alignment of T at which at least one comparison is made.',
      'As in the textbook, a search that finds nothing runs until i passes the end of S. If your course stops once T would overhang S, tick “Stop early” under “More”.',
      'All matches may overlap. After a match BF moves one place, and KMP keeps the longest prefix that is also a suffix.',
      'Building a table is counted apart.',
      'i “moves back” when the next comparison is at a smaller i than this one.',
    ],
    noMatch: 'No match: the pattern was not found',
    firstMatch: (position) => (
      <>
        Match at position <b>{position}</b>
      </>
    ),
    allMatches: (matches, positions) => (
      <>
        {counted(matches, 'match', 'matches')}, at <b>{positions.join(', ')}</b>
        {matches > positions.length && ', …'}
      </>
    ),
    listPositions: (listed, matches) =>
      listed < matches ? `List the first ${listed} positions` : 'List every position',
    conditions: (conditions) => ` (${conditions.join(', ')})`,
    fromPos: (pos) => `searching from ${pos}`,
    stoppedEarly: 'stopping early',
    zeroBased: 'counting from 0',
    sheetHeadings: ['Algorithm', 'Comparisons', 'Passes', 'Table comparisons'],
    sheetOutcome: (all, matches, positions) =>
      matches === 0
        ? 'No match'
        : `${all ? `All matches (${matches})` : 'First match'}: ${positions.join(', ')}${matches > positions.length ? ', …' : ''}`,
    emptyText: 'Type a main string S to see the matches and the counts.',
    covered: 'The counts are covered.',
    patternLonger: (m, n) =>
      `T (m = ${figure(m)}) is longer than S (n = ${figure(n)}), so it cannot occur there.`,
    emptyPattern: 'The pattern is empty. The empty string occurs everywhere, with no comparison.',
    backtracks: (count) => `BF moved i back ${counted(count, 'time')}; KMP never does. `,
    tableCost: (next, nextval, all) =>
      `Building the tables is extra: ${counted(next, 'comparison')} for ${convention}, ${figure(nextval)} for nextval${all ? ', finding the last partial match value included' : ''}.`,
    verdicts: {
      noGain: 'KMP gains nothing here.',
      onlyNextvalGains: `KMP with ${convention} gains nothing here; only nextval does.`,
      nextvalSame: `nextval saves nothing over ${convention} here.`,
    },
  },

  steps: {
    title: 'The search, step by step',
    slider: 'Comparison',
    position: (step, length, allCompare) =>
      step === undefined
        ? 'Whole search'
        : step === 0
          ? 'Before the start'
          : `${allCompare ? 'Comparison' : 'Step'} ${figure(step)} of ${figure(length)}`,
    needsBoth: 'Type both a main string S and a pattern T.',
    lanes: 'Algorithms to show',
    alone: (algorithm) => `${algorithm} alone, explained`,
    sideBySide: 'Side by side',
    hide: (algorithm) => `Hide ${algorithm}`,
    explain: 'Why?',
    invitation: 'Press “Next mismatch” to see why T slides as it does.',
    passes: 'All passes',
    predict: 'Predict',
    predictHint: 'Say where j goes before each fall-back',
    present: 'Present',
    presentHint: 'Fill the window, for a projector. PageUp and PageDown step, and Esc leaves.',
    stopPresenting: 'Stop presenting',
    nextMismatch: 'Next mismatch',
    nextMismatchHint: 'Go to the next mismatch, or match',
    nextPass: 'Next pass',
    nextPassHint: 'Go to where any of the algorithms next begins a pass',
    nextPassOf: (algorithm) => `Next pass of ${algorithm}`,
    progress: (made, length) => `${figure(made)} / ${figure(length)}`,
    comparisons: (made, length) =>
      made < length ? `after ${counted(made, 'comparison')}` : counted(length, 'comparison'),
    allLanes: (count) => (count === 2 ? 'Both' : count === 3 ? 'All three' : 'All of them'),
    figure: 'The explanation',
    legend: {
      equal: 'equal',
      unequal: 'mismatch',
      known: 'known equal, skipped',
      untested: 'not compared',
    },
    bareNumbers: 'A row is a pass; its comparisons are on the right',
    keys: 'Keys: ← → step, Space play, M next mismatch, N next pass, Home / End',
    passName: (number) => `Pass ${number}`,
    passCount: (count) => `+${count}`,
    passSummary: (pass, made) =>
      `: aligned at ${pass.start}, ${pass.known} known equal, ${counted(made, 'comparison')}${made === pass.comparisons ? `, ${outcomes[pass.outcome]}` : ''}`,
    window: ({ rows, from, text, passCount }, ofText) =>
      `Showing passes ${rows[0]?.number} to ${rows.at(-1)?.number} of ${figure(passCount)}${ofText ? `, at ${stretchOf('S', from, from + text.length - 1)}` : ''}`,
    code: 'Code',
    report: 'report gives out a position.',
    lps: 'How lps is built',
    building: 'How its table is built',
  },

  overview: {
    title: 'All of S',
    jump: 'Go to another part of S (matches are marked)',
    earlier: 'Previous match',
    later: 'Next match',
  },

  narration: {
    nothingToCompare: 'There is no place in S to try, so nothing is compared.',
    start: (i, j) => `Start with i = ${i} and j = ${j}.`,
    finished: (passes, terms, comparisons) => (
      <>
        Finished after {counted(passes, 'pass', 'passes')} and {terms}
        <b>{figure(comparisons)}</b> {comparisons === 1 ? 'comparison' : 'comparisons'}.
      </>
    ),
    compared: ({ i, j, s, t, equal }) => (
      <>
        {at('S', i, s)} and {at('T', j, t)} <b>{equal ? 'are equal' : 'differ'}</b>.{' '}
      </>
    ),
    unmoved: ' (unchanged)',
    advance: 'Both i and j advance. ',
    found: (position) => <b>Match at position {position}. </b>,
    kmpGoesOn: (kept, j) =>
      `The last ${lpsNames[convention]} is ${kept}, so ${kept > 0 ? `KMP keeps ${counted(kept, 'matched character')} and ` : ''}j falls back to ${j}. `,
    bfSlides: (back, again) =>
      `${back ? 'i moves back; ' : ''}T slides by 1${again ? ' and starts again' : ''}. `,
    kmpFallsBack: (entry, slide) => (
      <>
        i stays and j falls back to {result(entry)}: T slides by{' '}
        <span class="formula">{slide}</span>.{' '}
      </>
    ),
    kmpRestarts: (entry, slide) => (
      <>
        {result(entry)}, so i and j both advance without a comparison: T slides by {slide}.{' '}
      </>
    ),
    lpsRestarts: 'j is at T’s first character, so only i advances: T slides by 1. ',
    textEnded: 'i is past the end of S, so the search ends.',
    tooShort: 'The rest of S is shorter than T, so the search ends.',
  },

  chart: {
    title: 'How comparisons grow with the length n',
    values: 'Values',
    lookups: ': look-ups',
    cases: {
      best: { title: 'BF’s best case', description: 'S = cc…c + T: each failure is immediate' },
      worst: { title: 'BF’s worst case', description: 'S and T are both aa…ab' },
      random: { title: 'Random text', description: 'Letters a and b, all matches' },
      own: { title: 'Your input', description: 'The first n characters of S' },
    },
    at: (n, counts) => `At n = ${figure(n)}: ${counts}`,
    shorten: shortener('en'),
    average: 'BF’s average',
    averageIs: (formula, value) => `Average ${formula} = ${figure(value)}`,
    averageAssumes:
      'The averages assume that the search succeeds, and that the match is equally likely at each of the n−m+1 alignments. BF’s own line has it at the last one.',
    hops: {
      title: 'Why KMP stays under 2n',
      argument:
        'Each comparison (numbered in its arc) moves something right: i if it is equal (above), T if it is not (below; from T’s first character i moves too). Neither ever goes back, and each has at most n places to go. ',
      sum: (equal, unequal, n) =>
        `Here ${equal} equal + ${unequal} unequal = ${equal + unequal} < 2n = ${figure(2 * n)}.`,
      part: (stretch) => `Only ${stretch} is drawn.`,
    },
    aboveBound:
      '(n−m+1)·m counts only the passes where T fits within S. The textbook’s loop runs on to the end of S, so BF can lie above that line.',
  },
});
