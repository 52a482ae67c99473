// docs/code-api.md explains these. Lines and columns count from 1.

export const languages = ['c', 'cpp', 'java', 'python'] as const;
export const jobs = [
  'first',
  'last',
  'all',
  'count',
  'contains',
  'next',
  'nextval',
  'lps',
  'z',
  'is-power',
  'power',
  'borders',
] as const;
/** Each is a judge and its number. core/src/code/judge/problems.cpp describes them. */
export const problems = [
  'luogu-p3375',
  'leetcode-28',
  'leetcode-459',
  'hdu-2087',
  'poj-2406',
  'poj-2752',
] as const;
export const layouts = ['from-0', 'from-1', 'length-first'] as const;
/** The most characters in a string of a run that is recorded. */
export const longestRecorded = 1000;

export type Language = (typeof languages)[number];
export type Job = (typeof jobs)[number];
export type Problem = (typeof problems)[number];
export type Layout = (typeof layouts)[number];
export type Verdict = 'no-fault' | 'faulty' | 'unjudged';

export const languageNames: Record<Language, string> = {
  c: 'C',
  cpp: 'C++',
  java: 'Java',
  python: 'Python',
};

/** Python's statements outside any function are its main. */
export const moduleName = '<module>';
export const isMain = (name: string) => name === 'main' || name === moduleName;

/** Any other job has a pattern and no text. */
export const isSearch = (job: Job) => jobs.indexOf(job) < jobs.indexOf('next');
export const isYesOrNo = (job?: Job) => job === 'contains' || job === 'is-power';
export const isTable = (job: Job) => !isSearch(job) && jobs.indexOf(job) <= jobs.indexOf('z');
/** About one string, which is then no pattern. */
export const isQuestion = (job?: Job) => job !== undefined && !isSearch(job) && !isTable(job);

export interface Input {
  /** A table has none. */
  text?: string;
  pattern: string;
  /** Where a search that takes a `pos` starts, from 0. Absent means 0. */
  from?: number;
}

export interface Fault extends Input {
  kind: 'wrong-answer' | 'out-of-bounds' | 'uninitialised' | 'endless' | 'no-return' | 'crash';
  function: string;
  /** For a wrong answer, where the run first parts from a right one. That need not be the cause. */
  line: number;
  /** For a wrong answer. `null` is an entry that was never set. */
  got?: (number | null)[];
  /** For other kinds too, unless that is an empty list. */
  expected?: number[];
  /** What was overrun or unset. */
  variable?: string;
  /** For an overrun. There is no size where that was the checker's choice. */
  index?: number;
  size?: number;
  /** It came from `malloc`, with bytes that make no whole number of its elements. */
  uneven?: true;
  /** For a crash. */
  cause?:
    | 'null-pointer'
    | 'freed'
    | 'out-of-scope'
    | 'bad-free'
    | 'bad-size'
    | 'bad-range'
    | 'out-of-range'
    | 'division-by-zero'
    | 'overflow'
    | 'bad-shift'
    | 'assertion'
    | 'exception';
  /** In Java and Python: the name of what was raised, such as `IndexError`. */
  exception?: string;
  /** In this run a negative number was compared as an unsigned one, as in `j < t.size()`. */
  signSlip?: { line: number; value: number };
  /** Only in a report, for a wrong answer. */
  slip?: Slip;
  /** Where the reading is a judge's problem. */
  judge?: JudgeCase;
}

/** A failing input as a judge would feed it. */
export interface JudgeCase {
  problem: Problem;
  input: string;
  expected: string;
  /** What was printed, where a whole program was held to the problem. */
  output?: string;
  /** The input begins with another case, without which the program is right. */
  followsCase?: true;
}

/** A common mistake whose answers the function gave on every input tried. */
export interface Slip {
  code: // In building a table, which a search may do itself.
    | 'table-falls-once'
    | 'table-falls-by-one'
    | 'table-restarts'
    | 'table-skips-mismatch'
    | 'table-never-falls'
    | 'table-always-falls'
    | 'plain-next'
    | 'inherits-next'
    // At a search's mismatch.
    | 'falls-once'
    | 'falls-by-one'
    | 'restarts'
    | 'skips-mismatch'
    | 'never-falls'
    // At the strings' ends.
    | 'short-text'
    | 'short-pattern'
    | 'short-both'
    | 'late-start'
    | 'ignores-start'
    | 'past-end'
    | 'one-based'
    | 'early-success'
    // In the answer.
    | 'one-too-large'
    | 'one-too-small'
    | 'gives-end'
    | 'zero-for-none'
    | 'reversed-success'
    | 'always-equal'
    | 'first-only'
    | 'no-overlap'
    | 'overlaps'
    // In a question about powers.
    | 'ignores-remainder'
    | 'said-once';
  /** Where it falls back, if the slip is in a fall back. */
  line?: number;
}

/** Why something was not judged. */
export interface Obstacle {
  code: // The source is not valid.
    | 'expected'
    | 'unexpected'
    | 'unclosed'
    | 'stray-character'
    | 'missing-semicolon'
    | 'nested-function'
    | 'outside-function'
    | 'indentation'
    | 'missing-return'
    | 'redeclared'
    | 'array-of-references'
    | 'unknown-type'
    | 'unknown-size'
    | 'undeclared'
    | 'undefined-function'
    | 'no-member'
    | 'not-assignable'
    | 'bad-arguments'
    | 'mismatch'
    | 'not-static'
    | 'no-array'
    | 'wrong-length'
    // It may be valid, but is not read.
    | 'unsupported'
    | 'other-language'
    // A limit.
    | 'source-too-long'
    | 'too-long'
    | 'too-deep'
    | 'too-many-calls'
    | 'too-much-memory'
    | 'too-much-output'
    | 'too-much-work'
    | 'unfinished'
    | 'capacity'
    // It ran, and the checker is not sure.
    | 'nothing-found'
    | 'no-solution'
    | 'no-such-function'
    | 'no-input'
    | 'no-reading'
    | 'other-job'
    | 'helper'
    | 'assigning-test'
    | 'fixed-strings'
    | 'guarded'
    | 'table-mismatch'
    | 'unknown-value'
    | 'raises'
    | 'mistyped'
    | 'order-of-evaluation';
  line?: number;
  column?: number;
  /** The name, token or feature in question. */
  subject?: string;
}

export interface Repair {
  code:
    | 'header'
    | 'declaration'
    | 'table'
    | 'template'
    | 'clash'
    | 'semicolon'
    | 'ampersand'
    | 'punctuation'
    | 'spaces'
    | 'prose'
    | 'line-numbers'
    | 'python-2'
    | 'fixed-string';
  line?: number;
  /** What was supplied, or the characters or the name concerned. */
  text?: string;
}

export interface Binding {
  /** A parameter, field or global. A line of standard input has none. */
  name?: string;
  role: 'text' | 'pattern' | 'text-length' | 'pattern-length' | 'start' | 'table' | 'cases';
}

/** How a function was understood. */
export interface Reading {
  job: Job;
  layout: Layout;
  /** The length in a string's first cell is a digit, as in "3abc". */
  digitLength?: true;
  /** What follows each string's last character, such as `#` or a newline. */
  endMark?: string;
  /** A search's position for a match at the very start. In a table, the first entry's value. */
  base?: number;
  /** The index of a table's first entry. */
  firstIndex?: number;
  /** For `all` and `count`. */
  overlap?: boolean;
  /** A position is that of the match's last character. */
  atEnd?: true;
  /** The LPS table follows the matches. */
  addsTable?: true;
  /** What stands for no match, where that is one number. */
  none?: number;
  /** `returned`, `printed`, or the name of the variable that holds the answer. */
  answer: string;
  bindings: Binding[];
  /** The function that built a `table` which it is handed. Without one, the checker did. */
  builder?: string;
  /** The judge's problem that asks for just this, if one does. */
  problem?: Problem;
  /** It has the form that the problem's judge takes: a whole program, or a function of that name. */
  submission?: true;
}

export interface Remark extends Input {
  code:
    | 'capacity'
    | 'assertion'
    | 'empty-text'
    | 'empty-pattern'
    | 'not-nextval'
    | 'library-search';
  line?: number;
}

/** The input is the longest that was measured. */
export interface Slowness extends Input {
  /** `goes-back`, `loops`, `copy`, or the library function that takes the time. */
  cause: string;
  line: number;
  steps: number;
}

/** What "no fault found" covers. */
export interface Tried {
  inputs: number;
  /** Every input over two letters with at most these lengths, and at most `sum` in all. */
  text?: number;
  pattern: number;
  sum: number;
  /** The longest text or pattern among the rest. */
  longest: number;
}

export interface Finding {
  name: string;
  line: number;
  verdict: Verdict;
  reading?: Reading;
  /** With `unjudged`, this is what goes wrong if the reading is the one meant. */
  fault?: Fault;
  obstacle?: Obstacle;
  slow?: Slowness;
  remarks: Remark[];
  tried?: Tried;
}

export interface Report {
  /** One faulty function makes the whole faulty. */
  verdict: Verdict;
  /** The smallest. */
  fault?: Fault;
  /** With `unjudged`: the first reason. */
  obstacle?: Obstacle;
  /** A right function's work grows as n × m. It is no fault. */
  slow: boolean;
  language: Language;
  functions: Finding[];
  repairs: Repair[];
}

/** What is left out is found by running the code. */
export interface StatedReading {
  /** Without it, the outermost searches, or the tables. */
  function?: string | undefined;
  job?: Job | undefined;
  layout?: Layout | undefined;
  base?: number | undefined;
  firstIndex?: number | undefined;
  overlap?: boolean | undefined;
  /** The parameter or variable that holds the pattern. */
  pattern?: string | undefined;
  /** It settles the job, and holds a whole program to the problem's input and output. */
  problem?: Problem | undefined;
}

export interface CheckOptions {
  /** Guessed if absent. */
  language?: Language | undefined;
  reading?: StatedReading | undefined;
}

/** A character of the input, counted from 0 whatever the layout. */
export interface Letter {
  of: 'text' | 'pattern';
  index: number;
}

export interface Comparison {
  left: Letter;
  right: Letter;
  equal: boolean;
}

/** One statement, or one test of a loop or an `if`. */
export interface Step {
  line: number;
  function: string;
  /** The whole numbers in scope, as the step leaves them. One that is unset has no value. */
  variables: { name: string; value?: number }[];
  comparisons: Comparison[];
  writes: { table?: string; index: number; value: number }[];
  reads: Step['writes'];
  /** The arrays that it changes or first uses: m + 2 cells, and at most 64. `null` is unset. */
  tables: { name: string; values: (number | null)[] }[];
  /** For a test: its outcome. */
  held?: boolean;
  /** A character that it compares with the 0 at the end of a string. */
  againstEnd?: Letter;
}

/** How a run differs from a right one at the step where they part. */
export interface Fork {
  /** For a table: the entry of the answer that the step writes. */
  entry?: number;
  /** For next and LPS: it is for the first `prefix` characters, whose longest border is so long. */
  prefix?: number;
  border?: number;
  /** For a search: its comparison, and that of `algorithm`. A run that has ended has none. */
  made?: Comparison;
  due?: Comparison;
  /** The one that it follows the longest. */
  algorithm?: 'bf' | 'kmp';
  /** For an endless loop: the index of the earlier step that this one repeats. */
  repeated?: number;
}

export interface Recording {
  steps: Step[];
  /** The run had more steps than are kept. */
  cut: boolean;
  /** Comparisons of the input's characters, in the whole run. */
  comparisons: number;
  /** Those that set the text against the pattern, and those of them that repeat the one before. */
  searchComparisons: number;
  repeats: number;
  /** The index by which the code reaches a string's first character: 0 or 1. */
  firstCell: number;
  /** The arrays from which it reads the two strings' characters. */
  textName?: string;
  patternName?: string;
  got: (number | null)[];
  expected: number[];
  fault?: Fault;
  /** Why the run came to neither an answer nor a fault. */
  obstacle?: Obstacle;
  /** With a fault: the index of the step at which the run first parts from a right one. */
  parting?: number;
  /** With a wrong answer or an endless loop. */
  fork?: Fork;
}

export interface Checker {
  /** Finds the searches and tables in `source`, and the smallest input that breaks each. */
  check(source: string, options?: CheckOptions): Report;
  /** Runs one function on one input, read as `check` reads it. A `Fault` will do for `run`. */
  record(source: string, run: Input & { function: string }, options?: CheckOptions): Recording;
}
