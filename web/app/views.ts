import type { View } from '../platform/view.ts';
import { arraysView } from '../views/arrays/ArraysView.tsx';
import { codeView } from '../views/code/CodeView.tsx';
import { homeworkView } from '../views/homework/HomeworkView.tsx';
import { learnView } from '../views/learn/LearnView.tsx';
import { listsView } from '../views/lists/ListsView.tsx';
import { matchView } from '../views/match/MatchView.tsx';
import { matricesView } from '../views/matrices/MatricesView.tsx';
import { practiceView } from '../views/practice/PracticeView.tsx';
import { searchView } from '../views/search/SearchView.tsx';
import { stringsView } from '../views/strings/StringsView.tsx';
import { virusView } from '../views/virus/VirusView.tsx';

/** Each has a tab. The first is the default. */
export const frontViews: readonly [View, ...View[]] = [
  matchView,
  learnView,
  practiceView,
  codeView,
];

/** These share a menu. */
export const chapterViews = [
  stringsView,
  virusView,
  searchView,
  arraysView,
  matricesView,
  listsView,
];

/** Homework has no tab: Practice leads to it. */
export const views: readonly [View, ...View[]] = [...frontViews, ...chapterViews, homeworkView];

export const jobs = views.flatMap((view) => view.job ?? []);
