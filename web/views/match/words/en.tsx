import { placeWords } from '../../../algorithms/common/step-words.tsx';
import { homeOf } from '../../../algorithms/index.ts';
import { stretchOf } from '../../../parts/figure/notation.tsx';
import { lpsName } from '../../../platform/book.ts';
import { counted, figure } from '../../../platform/i18n/format.ts';
import { shortener } from './shortener.ts';
import type { zh } from './zh.tsx';

const flawNames = {
  name: 'a name such as “T=”',
  quotes: 'quotes',
  spaces: 'outer spaces',
  invisible: 'invisible characters',
  spacedOut: 'a space between its letters',
  fullWidth: 'full-width letters or digits',
};

const outcomes = { mismatch: 'mismatch', match: 'match', end: 'S ended' };
const inWords = (items: string[]) => new Intl.ListFormat('en').format(items);

export const en: typeof zh = (notation) => {
  const { S, T, base, convention, reports, hasNext } = notation;
  const text = S === 'S' ? 'main string' : 'text';
  const table = convention === 'lps' ? lpsName(notation) : 'next';
  return {
    lang: 'en',
    algorithm: (algorithm) => homeOf(algorithm, notation).words.en,
    measure: (algorithm) => homeOf(algorithm, notation).measure.words.en,
    learn: 'New to KMP? Start here',
    tooLong: (field, limit) =>
      `The ${field === 'text' ? text : 'pattern'} is too long: the limit is ${figure(limit)} characters. It is still in the box; shorten it to see results.`,

    inputs: {
      text: `${S === 'S' ? 'Main string' : 'Text'} ${S}`,
      pattern: `Pattern ${T}`,
      addedExamples: 'Other algorithms',
      random: 'Random',
      base: 'First index',
      fromOne: 'Index from 1',
      fromZero: 'From 0',
      find: 'Matches to find',
      first: 'First match',
      all: 'All matches',
      apart: 'All, no overlap',
      convention: 'KMP’s table',
      conventions: { next: 'next', lps: notation.lps === 'π' ? 'π' : 'LPS (π)' },
      more: 'More',
      pos: 'Start position pos',
      stopEarly: `Stop early when the rest of ${S} is shorter than ${T}`,
      flawed: (field, flaws) =>
        `${field} has ${inWords(flaws.map((flaw) => flawNames[flaw]))}. It is matched exactly as typed.`,
      cleanUp: (cleaned) => <>Change to {cleaned}</>,
    },

    check: {
      title: 'Check my answer',
      what: 'What to check',
      answer: 'Your answer',
      row: (kind) =>
        `The ${kind === 'lps' ? (convention === 'lps' ? table : 'partial match') : kind} row`,
      reveal: 'Show the answer',
      cover: 'Cover the answer',
      covered: 'The full answer and the steps are covered.',
      rowExample: 'As in 011234 or -1 0 0 1',
      lpsExample: 'As in 0 0 1 2 0',
      pairExample: 'i and j at the comparison after the first mismatch, as in 7, 3',
      of: (topic, algorithm) => `${algorithm}: ${topic}`,
    },

    selectHint: 'Tap a value to see why',

    added: {
      add: 'Add an algorithm',
      remove: 'Remove',
      rule: `In an added algorithm, a table look-up or a hash is no comparison. Without a match, the automaton reads to the end of ${S}, and the others stop once ${T} would overhang it.`,
      notRun: 'not run',
      cue: 'looked up, rolled or lined up',
      order: 'Small numbers give the order within a pass',
      parts: { letter: 'Characters', column: 'Columns' },
      refused: (why) => `${why} to run it. The other algorithms are not affected.`,
    },

    counts: {
      title: 'Comparisons',
      seeWhy: 'See why KMP may skip',
      howCounted: 'How they are counted',
      rules: (overlap) => [
        `A comparison is one test of ${S}[i] against ${T}[j], whether they are equal or not.`,
        convention === 'lps'
          ? 'Some programs test the same pair again after a mismatch; that is not counted.'
          : `When j = ${base - 1}, i and j advance without a test. That move is not counted.`,
        `A pass is one alignment of ${T} at which at least one comparison is made.`,
        `${hasNext ? 'As in the textbook, a' : 'A'} search that finds nothing runs until i passes the end of ${S}. If your course stops once ${T} would overhang ${S}, tick “Stop early” under “More”.`,
        overlap
          ? 'All matches may overlap. After a match BF moves one place, and KMP keeps the longest prefix that is also a suffix.'
          : `Matches may not overlap. After a match every algorithm slides ${T} by m, and starts afresh just after it.`,
        'Building a table is counted apart.',
        'i “moves back” when the next comparison is at a smaller i than this one.',
      ],
      noMatch: 'No match: the pattern was not found',
      firstMatch: (place) => (
        <>
          Match at {placeWords.en[reports]}
          <b>{place}</b>
        </>
      ),
      allMatches: (matches, positions) => (
        <>
          {counted(matches, 'match', 'matches')}, at{' '}
          {reports === 'position' ? '' : placeWords.en[reports]}
          <b>{positions.join(', ')}</b>
          {matches > positions.length && ', …'}
        </>
      ),
      listPositions: (listed, matches) =>
        listed < matches ? `The first ${listed}` : 'List them all',
      conditions: (conditions) => ` (${conditions.join(', ')})`,
      fromPos: (pos) => `searching from ${pos}`,
      noOverlap: 'no overlap',
      overlapsCounted: (apart) =>
        `Some matches overlap. Without overlap, the count is ${figure(apart)}.`,
      overlapsLeftOut: (all) =>
        `Overlapping matches are left out. With them, the count is ${figure(all)}.`,
      leaveOverlapsOut: 'Count without overlap',
      countOverlaps: 'Count overlapping ones too',
      stoppedEarly: 'stopping early',
      zeroBased: 'counting from 0',
      sheetHeadings: ['Algorithm', 'Comparisons', 'Passes', 'Table comparisons'],
      sheetOutcome: (all, matches, positions) =>
        matches === 0
          ? 'No match'
          : `${all ? `All matches (${matches})` : 'First match'}: ${reports === 'position' ? '' : placeWords.en[reports]}${positions.join(', ')}${matches > positions.length ? ', …' : ''}`,
      emptyText: `Type a ${text} ${S} to see the matches and the counts.`,
      covered: 'The counts are covered.',
      patternLonger: (m, n) =>
        `${T} (m = ${figure(m)}) is longer than ${S} (n = ${figure(n)}), so it cannot occur there.`,
      emptyPattern: 'The pattern is empty. The empty string occurs everywhere, with no comparison.',
      backtracks: (count) => `BF moved i back ${counted(count, 'time')}; KMP never does. `,
      tableCost: (next, nextval, all) =>
        `Building the ${hasNext ? 'tables' : 'table'} is extra: ${counted(next, 'comparison')} for ${table}${hasNext ? `, ${figure(nextval)} for nextval` : ''}${all && hasNext ? ', finding the last partial match value included' : ''}.`,
      overhangs: `BF’s count includes the places where ${T} overhangs ${S}. Your book’s naive search does not try them.`,
      stopEarly: 'Stop both searches early',
      verdicts: {
        noGain: 'KMP gains nothing here.',
        onlyNextvalGains: `KMP with ${table} gains nothing here; only nextval does.`,
        nextvalSame: `nextval saves nothing over ${table} here.`,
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
      whyOf: (algorithm) => `Why? (${algorithm})`,
      needsBoth: `Type both a ${text} ${S} and a pattern ${T}.`,
      lanes: 'Algorithms to show',
      alone: (algorithm) => `${algorithm} alone, explained`,
      sideBySide: 'Side by side',
      hide: (algorithm) => `Hide ${algorithm}`,
      explain: 'Why?',
      invitation: `Press “Next mismatch” to see why ${T} slides as it does.`,
      passes: 'All passes',
      predict: 'Predict',
      predictHint: 'Say where j goes before each fall-back',
      nextMismatch: 'Next mismatch',
      nextMismatchHint: 'Go to the next mismatch, or match',
      nextPass: 'Next pass',
      nextPassHint: 'Go to where any of the algorithms next begins a pass',
      nextPassOf: (algorithm) => `Next pass of ${algorithm}`,
      progress: (made, length) => `${figure(made)} / ${figure(length)}`,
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
        `Showing passes ${rows[0]?.number} to ${rows.at(-1)?.number} of ${figure(passCount)}${ofText ? `, at ${stretchOf(S, from, from + text.length - 1)}` : ''}`,
      code: 'Code',
      report: 'report gives out a match.',
      givesPosition: 'This code gives a position, from 1. The shift s is one less.',
    },

    present: {
      start: 'Present',
      hint: 'Fill the window, for a projector. PageUp and PageDown step, and Esc leaves.',
      build: 'Present the building',
      working: 'Present the working',
      stop: 'Stop presenting',
      subject: 'What to show',
      subjects: { search: 'Search', build: 'Building', working: 'Working' },
      others: (count) => `${count} more`,
    },

    overview: {
      title: `All of ${S}`,
      jump: `Go to another part of ${S} (matches are marked)`,
      earlier: 'Previous match',
      later: 'Next match',
    },

    chart: {
      title: 'How comparisons grow with n',
      values: 'Values',
      cases: {
        best: {
          title: 'BF’s best case',
          description: `${S} = cc…c + ${T}: each failure is immediate`,
        },
        worst: { title: 'BF’s worst case', description: `${S} and ${T} are both aa…ab` },
        random: { title: 'Random text', description: 'Letters a and b; all matches, with overlap' },
        own: { title: 'Your input', description: `The first n characters of ${S}` },
      },
      at: (n, counts) => `At n = ${figure(n)}: ${counts}`,
      shorten: shortener('en'),
      average: 'BF’s average',
      averageIs: (formula, value) => `Average ${formula} = ${figure(value)}`,
      averageAssumes:
        'The averages assume that the search succeeds, and that the match is equally likely at each of the n−m+1 alignments. BF’s own line has it at the last one.',
      aboveBound: `(n−m+1)·m counts only the passes where ${T} fits within ${S}. The loop here runs on to the end of ${S}, so BF can lie above that line.`,
    },
  };
};
