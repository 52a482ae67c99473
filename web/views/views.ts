import type { View } from '../platform/view.ts';
import { arraysView } from './arrays/ArraysView.tsx';
import { listsView } from './lists/ListsView.tsx';
import { matchView } from './match/MatchView.tsx';
import { matricesView } from './matrices/MatricesView.tsx';
import { practiceView } from './practice/PracticeView.tsx';
import { searchView } from './search/SearchView.tsx';
import { stringsView } from './strings/StringsView.tsx';
import { virusView } from './virus/VirusView.tsx';

/** The first is the default. */
export const views: readonly [View, ...View[]] = [
  matchView,
  stringsView,
  virusView,
  searchView,
  arraysView,
  matricesView,
  listsView,
  practiceView,
];
