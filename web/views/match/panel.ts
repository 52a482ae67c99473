import type { Update } from '../../platform/state/params.ts';
import type { Frame } from './model/frame.ts';
import type { MatchState } from './state.ts';

/** Controls show `state`, which answers at once. Results show `frame`, which may lag behind it. */
export interface PanelProps {
  frame: Frame;
  state: MatchState;
  update: Update;
  /** Whether `frame` lags. */
  pending: boolean;
  /** On a phone, what is rare is folded. */
  narrow: boolean;
  /** Starts or stops presenting. */
  onPresent(): void;
}

export const subjects = ['search', 'build', 'working'] as const;
export type Subject = (typeof subjects)[number];

/** What is open, and so is presented. */
export function subjectOf({ tables, added }: Frame): Subject {
  if (tables.derivation || added.some((it) => it.selected)) return 'working';
  return tables.build ? 'build' : 'search';
}
