// The core's enums, by the names that bindings/names.hpp gives them. A test holds the two together,
// in the same order.

export const algorithms = [
  'bf',
  'kmp',
  'nextval',
  'bm-bad-character',
  'bm',
  'horspool',
  'sunday',
  'rabin-karp',
  'automaton',
] as const;
export type Algorithm = (typeof algorithms)[number];

export const tableKinds = ['next', 'nextval', 'lps'] as const;
export type TableKind = (typeof tableKinds)[number];

/** Chinese textbooks teach KMP with next, and English courses with the prefix function. */
export const conventions = ['next', 'lps'] as const;
export type Convention = (typeof conventions)[number];

export const stops = ['found', 'text-ended', 'too-short', 'nothing-to-read'] as const;
export type Stop = (typeof stops)[number];

export const fits = ['open', 'clash', 'repeat'] as const;
export type Fit = (typeof fits)[number];

export const buildStepKinds = ['restart', 'equal', 'unequal'] as const;
export type BuildStepKind = (typeof buildStepKinds)[number];

export const passOutcomes = ['mismatch', 'match', 'end'] as const;
export type PassOutcome = (typeof passOutcomes)[number];

export const growthCases = ['best', 'worst', 'random'] as const;
export type GrowthCase = (typeof growthCases)[number];

export const formats = [
  'unmarked',
  'utf-8',
  'utf-16le',
  'utf-16be',
  'utf-32',
  'gzip',
  'pdf',
  'office',
  'binary',
] as const;
export type Format = (typeof formats)[number];

export const guesses = ['utf-8', 'gb18030', 'windows-1252', 'big5'] as const;
export type Guess = (typeof guesses)[number];

export const faults = ['none', 'missing', 'not-a-letter', 'too-long', 'extra-columns'] as const;
export type CaseFault = (typeof faults)[number];

export const remarkKinds = [
  'title',
  'header',
  'comment',
  'after-end',
  'wrong-count',
  'joined-virus',
  'joined-dna',
  'preamble-virus',
  'preamble-dna',
  'numbers-virus',
  'numbers-dna',
  'gaps-virus',
  'gaps-dna',
  'id-column',
  'word-by-word',
  'joined-row',
  'unused-column',
  'other-verdict',
  'other-header',
] as const;
export type RemarkKind = (typeof remarkKinds)[number];

export const roles = ['kept', 'name', 'virus', 'dna', 'unsure'] as const;
export type Role = (typeof roles)[number];

export const verdicts = ['none', 'YES', 'NO', 'ERROR'] as const;

export const cautionKinds = [
  'atom',
  'unset',
  'earlier',
  'recursive',
  'redefined',
  'no-call',
  'separate',
] as const;
export type CautionKind = (typeof cautionKinds)[number];

export const valueKinds = [
  'string',
  'number',
  'boolean',
  'list',
  'atom',
  'endless',
  'name',
  'formula',
] as const;
export type ValueKind = (typeof valueKinds)[number];

export const storages = ['fixed', 'heap', 'chunked'] as const;
export type StringStorage = (typeof storages)[number];

export const orders = ['row', 'column'] as const;
export type Order = (typeof orders)[number];

export const packedKinds = ['symmetric', 'triangular', 'band'] as const;
export type PackedKind = (typeof packedKinds)[number];

export const slotKinds = ['stored', 'mirrored', 'constant', 'zero'] as const;
export type SlotKind = (typeof slotKinds)[number];

export const transposingSteps = ['none', 'skip', 'place', 'clear', 'count', 'sum'] as const;
export type TransposingStep = (typeof transposingSteps)[number];

export const topics = [
  'next',
  'nextval',
  'count',
  'passes',
  'mismatch',
  'slide',
  'string',
  'array',
  'matrix',
  'list',
  'mixed',
  'shift-table',
  'good-suffix',
  'skip-count',
  'spurious',
  'automaton',
  'lps',
  'matching',
  'exam',
] as const;
export type Topic = (typeof topics)[number];

export const grades = ['unreadable', 'right', 'convention', 'wrong', 'unfinished'] as const;
export type Grade = (typeof grades)[number];

export const lineKinds = [
  'lps',
  'next',
  'nextval',
  'starts',
  'comparisons',
  'passes',
  'mismatch',
  'fallback',
  'slides',
  'longest',
  'call',
  'elements',
  'depths',
  'extents',
  'before',
  'address',
  'twin',
  'whole-lines',
  'own-line',
  'index',
  'last',
  'shifts',
  'ss',
  'gs',
  'pattern-hash',
  'hashes',
  'spurious',
  'copied',
  'transitions',
  'borders',
  'backtrack',
  'restart',
  'row-length',
] as const;
export type LineKind = (typeof lineKinds)[number];

export const bugs = [
  'early-success',
  'short-loop',
  'short-both',
  'reversed-success',
  'falls-once',
  'falls-by-one',
  'missing-else',
  'resets',
  'one-based',
  'zero-for-absent',
] as const;
export type Bug = (typeof bugs)[number];

export const reasons = [
  'lps',
  'lps-minus-one',
  'other-table',
  'too-short',
  'too-long',
  'wrong-entry',
  'wrong-lps',
  'restarts',
  'table-cost',
  'stopped-early',
  'ran-on',
  'other-algorithm',
  'other-measure',
  'other-base',
  'backtracked',
  'from-zero',
  'other-order',
  'no-size',
  'array-base',
  'brackets',
  'depth',
  'atoms',
  'stopped',
  'head-for-tail',
  'last-as-tail',
  'outside-in',
  'length',
  'outer-bracket',
  'len-as-end',
  'first-only',
  'entry-as-slide',
  'no-fallback',
  'moved-on',
  'short-extent',
  'no-lower-bound',
  'counted-itself',
  'no-origin',
  'not-mirrored',
  'line-count',
  'unpacked',
  'other-variant',
  'first-occurrence',
  'counted-last',
  'weak-suffix',
  'counted-matches',
  'reset',
  'equal-only',
  'no-last-pass',
  'recounted',
  'other-overlap',
  'own-entry',
] as const;
export type Reason = (typeof reasons)[number];

export const stages = [
  'problem',
  'brute-force',
  'slide',
  'border',
  'table',
  'search',
  'nextval',
  'program',
  'alone',
] as const;
export type Stage = (typeof stages)[number];

export const gaps = [
  'none',
  'no-nextval',
  'pattern-too-short',
  'pattern-too-long',
  'text-too-long',
  'no-match',
  'match-at-start',
  'no-near-miss',
  'no-border',
  'no-repeat',
  'no-fallback',
] as const;
export type Gap = (typeof gaps)[number];

export const asks = [
  'place',
  'pair',
  'slide',
  'border',
  'entry',
  'nextval',
  'jump',
  'repeat',
  'test',
] as const;
export type Ask = (typeof asks)[number];

export const rulings = ['right', 'misread', 'stays', 'clash', 'repeats', 'too-far'] as const;
export type Ruling = (typeof rulings)[number];
