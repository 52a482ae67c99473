// The types of bindings/practice.cpp. The core's headers say what each field means.
import type { ProblemHandle } from '../match/core.ts';
import type { Outcome } from '../outcome.ts';
import type { TextBuffer, TextCore } from '../text.ts';

// Each in the order of its C++ enum.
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
] as const;
export const checks = ['next', 'nextval', 'count-bf', 'count-kmp', 'count-nextval'] as const;

export type Topic = (typeof topics)[number];
export type Check = (typeof checks)[number];

export type Reason =
  | ''
  | 'lps'
  | 'lps-minus-one'
  | 'other-table'
  | 'too-short'
  | 'too-long'
  | 'wrong-entry'
  | 'restarts'
  | 'table-cost'
  | 'stopped-early'
  | 'ran-on'
  | 'other-measure'
  | 'other-base'
  | 'backtracked'
  | 'from-zero'
  | 'other-order'
  | 'no-size'
  | 'array-base'
  | 'brackets'
  | 'wrong-lps'
  | 'other-algorithm'
  | 'depth'
  | 'atoms';

export interface Verdict {
  grade: 'unreadable' | 'right' | 'convention' | 'wrong' | 'unfinished';
  reason: Reason;
  otherBase: boolean;
  extraEntry: boolean;
  wrongAt: number;
  entries: number[];
}

export interface PracticeCore extends TextCore {
  checkAnswer(problem: ProblemHandle, check: number, typed: TextBuffer): Verdict;
  markedQuestion(
    seed: number,
    topic: number,
    level: number,
    number: number,
    typed: TextBuffer,
  ): { topic: number; givens: Record<string, string>; key: string; verdict: Verdict };
  tryListing(
    bug: number,
    text: TextBuffer,
    pattern: TextBuffer,
  ): Outcome<Record<'faulty' | 'right', Int32Array>>;
  smallestFailure(bug: number): { text: string; pattern: string };
}
