// The types of bindings/practice.cpp. The core's headers say what each field means.

import type { ProblemHandle } from '../match/core.ts';
import type { Algorithm, Bug, Convention, Grade, LineKind, Reason, Topic } from '../names.ts';
import type { Outcome } from '../outcome.ts';
import type { TextBuffer, TextCore } from '../text.ts';
import type { TextError } from '../text-error.ts';

export interface Verdict {
  grade: Grade;
  reason: Reason | '';
  otherBase: boolean;
  extraEntry: boolean;
  wrongAt: number;
  entries: number[];
  otherReasons: Reason[];
  departsAt: number;
  tooHigh: boolean;
  number: number | null;
}

/** A question is of one of these. The other topics mix them. */
export type SingleTopic = Exclude<Topic, 'mixed' | 'matching' | 'exam'>;

export interface Question {
  topic: SingleTopic;
  givens: Record<string, string>;
  key: string;
  alsoRight: string;
  working: { kind: LineKind; text: string }[];
  verdict: Verdict;
}

export interface Asked {
  topic: SingleTopic;
  algorithm: Algorithm;
  convention: Convention;
}

export type Unaskable = 'empty-pattern' | 'no-table' | 'no-mismatch';

type Posed = { value: Question } | { error: Omit<TextError, 'code'> & { code: Unaskable } };
type Source = { seed: number; topic: Topic; level: number; number: number };
type Book = { base: 0 | 1; convention: Convention };

export interface PracticeCore extends TextCore {
  roundSize(topic: Topic): number;
  seedWithoutRepeats(source: Source, book: Book | undefined): number;
  checkAnswer(problem: ProblemHandle, asked: Asked, typed: TextBuffer): Verdict;
  checkPasses(
    problem: ProblemHandle,
    asked: Asked,
    typed: TextBuffer,
  ): { verdict: Verdict; start: number; known: number; right: number };
  posedQuestion(problem: ProblemHandle, asked: Asked, typed: TextBuffer): Posed;
  markedQuestion(source: Source, book: Book | undefined, typed: TextBuffer): Question;
  tryListing(
    bug: Bug,
    text: TextBuffer,
    pattern: TextBuffer,
  ): Outcome<Record<'faulty' | 'right', Int32Array>>;
  smallestFailure(bug: Bug): { text: string; pattern: string };
}
