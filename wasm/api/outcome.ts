import { ChuanError } from './error.ts';

const subjects = {
  'text-too-long': "The text's length in characters",
  'pattern-too-long': "The pattern's length in characters",
  'pos-out-of-range': 'pos',
  'step-out-of-range': 'The step',
  'pass-out-of-range': 'The first pass',
};

/** What a core function that can fail returns. */
export type Outcome<T> =
  { value: T } | { error: { code: keyof typeof subjects; min: number; max: number } };

export function unwrap<T>(outcome: Outcome<T>): T {
  if ('value' in outcome) return outcome.value;
  const { code, min, max } = outcome.error;
  const rule = max < min ? 'is out of range: there are none' : `must be from ${min} to ${max}`;
  throw new ChuanError(code, `${subjects[code]} ${rule}.`, { min, max });
}
