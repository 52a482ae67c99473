import type { ComponentChildren, ComponentType } from 'preact';
import type { Engine } from './engine.ts';
import type { Lang } from './i18n/lang.ts';
import type { Labels } from './labels.ts';
import type { Params, Patch, Update } from './state/params.ts';
import type { Work } from './work/job.ts';

export type Panel =
  'input' | 'tables' | 'counts' | 'result' | 'picture' | 'solver' | 'steps' | 'code' | 'chart';

export interface ViewProps {
  engine: Engine;
  params: Params;
  update: Update;
  /** Goes to another view as its tab does. Given a state, it has that, and a way back. */
  open(view: string, state?: Patch): void;
  /** Whether it stands in someone's notes or slides, with no header. */
  embedded: boolean;
  /** The panels to draw. */
  panels: readonly Panel[];
  /** The app's notices. They go under the inputs, so that a new one moves no text box. */
  notices: ComponentChildren;
}

export interface View {
  /** Its value of the `view` parameter. */
  name: string;
  title: Record<Lang, string>;
  /** Short, for the header. */
  tab: Record<Lang, string>;
  /** What to know of a link or an embed, such as what it cannot carry. */
  unshared?: Record<Lang, string>;
  /** The parameters that it reads. */
  params: readonly string[];
  /** A bad value is named by these. */
  useLabels(params: Params): Labels;
  /** Those of them that are on or off. */
  flags?: readonly string[];
  /** Those of them that point into a result, and so go stale when the input changes. */
  cursors: readonly string[];
  /** Its opening input. A shared link spells it out, and so outlives a change of example. */
  opensOn(params: Params): Params;
  /** What is on the screen though not in the address. A link or a saved copy carries it too. */
  beyondAddress?(params: Params): Params;
  /** The scripts that an element needs for it, besides embed.js. */
  scripts?: readonly string[];
  /** Whether it takes the whole window, with no header and no scrolling. */
  fills?(params: Params): boolean;
  /** Given if it has a form that suits a slide. */
  onSlide?(params: Params): Patch;
  /** Whether it stretches down to the window's foot on a phone, where a thumb is. */
  stretches?: true;
  /** The parameters that say where the reader is. Its tab leads back there on a later visit. */
  remembers?: readonly string[];
  /** For a view with no tab: whether the others should offer the way back to it. */
  awaitsReturn?(params: Params): boolean;
  /** Whether it reads `book`. */
  followsBook?: true;
  panels: readonly Panel[];
  /** What it hands to a worker. */
  job?: Work;
  Component: ComponentType<ViewProps>;
}
