// The score, the missed questions and the rounds' answers. docs/practice.md gives the formats.
import { type Format, isString } from '../../platform/stored.ts';
import { idOf, isSource, isWithin, type Source } from '../../questions/source.ts';

export interface Progress {
  version: 1;
  answered: number;
  right: number;
  /** The oldest first. */
  missed: Source[];
}

export interface Answers {
  version: 1;
  /** What was handed in, by the question's id, the oldest first. Empty if the key was asked for. */
  answers: Record<string, string>;
}

export const mostMissed = 200;
const mostAnswers = 1000;

export const progressFormat: Format<Progress> = {
  key: 'chuan-practice',
  blank: { version: 1, answered: 0, right: 0, missed: [] },
  fits: (it) =>
    it.version === 1 &&
    isWithin(it.right, 0) &&
    isWithin(it.answered, it.right) &&
    it.missed.every(isSource),
};

export const answersFormat: Format<Answers> = {
  key: 'chuan-practice-answers',
  blank: { version: 1, answers: {} },
  fits: (it) => it.version === 1 && Object.values(it.answers).every(isString),
};

/** Beside a score that cannot be read, marks are not stored either: it would never count them. */
export const unstoredAnswers: Format<Answers> = { ...answersFormat, fits: () => false };

export function withOutcome(progress: Progress, source: Source, right: boolean): Progress {
  const others = progress.missed.filter((it) => idOf(it) !== idOf(source));
  return {
    ...progress,
    answered: progress.answered + 1,
    right: progress.right + Number(right),
    missed: right ? others : [...others, source].slice(-mostMissed),
  };
}

export function withAnswer(stored: Answers, source: Source, typed: string): Answers {
  const answers = Object.entries({ ...stored.answers, [idOf(source)]: typed });
  return { ...stored, answers: Object.fromEntries(answers.slice(-mostAnswers)) };
}

export function withoutAnswers(stored: Answers, sources: Source[]): Answers {
  const ids = sources.map(idOf);
  const answers = Object.entries(stored.answers).filter(([id]) => !ids.includes(id));
  return { ...stored, answers: Object.fromEntries(answers) };
}
