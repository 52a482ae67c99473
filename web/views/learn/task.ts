// A step of the lesson is a list of tasks. A task is what one screen shows, and may ask.

import { type ComponentChildren, type ComponentProps, h } from 'preact';
import type { Choice, Question } from '#api/lesson/core.ts';
import type { Telling } from '../../algorithms/algorithm.ts';
import type { Bar } from '../../algorithms/CountBars.tsx';
import type { Solution } from '../../algorithms/solution.ts';
import type { Scene } from '../../parts/figure/scene.ts';
import type { Grid, GridCell } from '../../parts/table/grid.ts';
import { Quoted } from '../../ui/Character.tsx';
import type { Listing } from '../../ui/Listing.tsx';

export type Part = ComponentChildren;

export interface Drawn {
  scene?: Scene | undefined;
  table?: { grid: Grid; lit: GridCell[] };
  listing?: ComponentProps<typeof Listing>;
  bars?: Bar[];
  /** Stands under the reply, where the table is all that the question needs. */
  evidence?: Scene | undefined;
}

export interface Asked {
  question: Question;
  /** Given if T is slid to the answer. Otherwise each choice has a button. */
  slides?: true;
  /** For a button that does not show its value. */
  label?(value: number): string;
  /** Why the choice is right, or what rules it out. */
  reply(choice: Choice): Part;
  /** Given if the right choice leads straight to the next task: what is said of it there. */
  flows?: Part;
}

export interface Task {
  /** At most two short sentences, which stand before the action. */
  prompt: Part;
  /** Stands after the action, until there is a reply. */
  note?: Part;
  asked?: Asked;
  /** `slid` is how far T has been slid, chosen or not. */
  draw(choice: Choice | undefined, slid: number): Drawn;
}

/** What the tasks of a step are made from. */
export interface Material extends Telling {
  solution: Solution;
  questions: [Question, ...Question[]];
}

export const isRight = (choice: Choice | undefined) => choice?.ruling === 'right';

export const answerTo = ({ choices }: Question) => choices.find(isRight) as Choice;

/** T's characters from offset `from`. */
export const lettersOf = ({ solution, facts }: Material, from: number, count: number) =>
  solution.patternAt(facts.base + from, count);

/** The same, to stand in a sentence. */
export const quotedOf = (material: Material, from: number, count: number): Part =>
  h(Quoted, { text: lettersOf(material, from, count) });
