import { matchView } from './match/MatchView.tsx';
import { searchView } from './search/SearchView.tsx';
import { stringsView } from './strings/StringsView.tsx';
import type { View } from './view.ts';
import { virusView } from './virus/VirusView.tsx';

/** The first is the default. */
export const views: readonly [View, ...View[]] = [matchView, stringsView, virusView, searchView];
