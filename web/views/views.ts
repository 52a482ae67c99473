import { matchView } from './match/MatchView.tsx';
import type { View } from './view.ts';

/** The first is the default. */
export const views: readonly [View, ...View[]] = [matchView];
