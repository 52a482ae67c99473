// The score and the missed questions, kept in the browser. docs/practice.md gives the format.
import { type Topic, topics } from '#api/names.ts';

export interface Source {
  seed: number;
  topic: Topic;
  level: number;
  number: number;
}

export interface Progress {
  version: 1;
  answered: number;
  right: number;
  /** The oldest first. */
  missed: Source[];
}

/** `problem` says why it is only in memory. */
export interface Kept {
  progress: Progress;
  problem?: 'unavailable' | 'unreadable';
}

export const largestSeed = 2 ** 32 - 1;
export const mostMissed = 200;
export const blank: Progress = { version: 1, answered: 0, right: 0, missed: [] };

const key = 'chuan-practice';

export const idOf = ({ seed, topic, level, number }: Source) => [seed, topic, level, number].join();

const isWithin = (value: number, min: number, max = largestSeed) =>
  Number.isInteger(value) && value >= min && value <= max;

function parse(text: string): Progress | undefined {
  try {
    const stored: Progress = JSON.parse(text);
    const isSource = (it: Source) =>
      isWithin(it.seed, 0) &&
      topics.includes(it.topic) &&
      isWithin(it.level, 1, 3) &&
      isWithin(it.number, 1);
    const fits =
      stored.version === 1 &&
      isWithin(stored.right, 0) &&
      isWithin(stored.answered, stored.right) &&
      stored.missed.every(isSource);
    return fits ? stored : undefined;
  } catch {
    return undefined;
  }
}

export function load(): Kept {
  try {
    const text = localStorage.getItem(key);
    const progress = text === null ? blank : parse(text);
    return progress ? { progress } : { progress: blank, problem: 'unreadable' };
  } catch {
    return { progress: blank, problem: 'unavailable' };
  }
}

/** Changes what is stored now, which another tab may have added to. Never writes over what it cannot read. */
export function change(kept: Kept, apply: (progress: Progress) => Progress): Kept {
  const stored = kept.problem ? kept : load();
  const progress = apply(stored.problem ? kept.progress : stored.progress);
  if (stored.problem) return { progress, problem: stored.problem };
  try {
    localStorage.setItem(key, JSON.stringify(progress));
    return { progress };
  } catch {
    return { progress, problem: 'unavailable' };
  }
}

export function withAnswer(progress: Progress, source: Source, right: boolean): Progress {
  const others = progress.missed.filter((it) => idOf(it) !== idOf(source));
  return {
    ...progress,
    answered: progress.answered + 1,
    right: progress.right + Number(right),
    missed: right ? others : [...others, source].slice(-mostMissed),
  };
}
