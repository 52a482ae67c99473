// Asks the core for one step of the lesson, and turns its questions into tasks. It uses no DOM.

import type { Core } from '#api/instantiate.ts';
import type { Gap, Stage } from '#api/names.ts';
import { withText } from '#api/text.ts';
import { firstLook } from '../../algorithms/kmp/examples.ts';
import { solve } from '../../algorithms/solution.ts';
import type { Notation } from '../../platform/book.ts';
import type { Lang } from '../../platform/i18n/lang.ts';
import { stagesIn } from './state.ts';
import { alone } from './steps/alone.tsx';
import { border } from './steps/border.tsx';
import { bruteForce } from './steps/brute-force.tsx';
import { nextval } from './steps/nextval.tsx';
import { problem } from './steps/problem.tsx';
import { program } from './steps/program.tsx';
import { search } from './steps/search.tsx';
import { slide } from './steps/slide.tsx';
import { table } from './steps/table.tsx';
import type { Material, Task } from './task.ts';

const steps: Record<Stage, (material: Material) => Task[]> = {
  ...{ problem, 'brute-force': bruteForce, slide, border, table },
  ...{ search, nextval, program, alone },
};

export type Strings = Record<'text' | 'pattern', string>;

export const usualStrings: Strings = { text: firstLook.text, pattern: firstLook.pattern };

const withTextFor = (core: Core, pattern: string): Strings => ({
  text: withText(core, pattern, (it) => core.lessonText(it)),
  pattern,
});

/** A pattern that is given alone gets a text that suits it. */
export function stringsOf(
  core: Core,
  text: string | undefined,
  pattern = usualStrings.pattern,
): Strings {
  if (text !== undefined) return { text, pattern };
  return pattern === usualStrings.pattern ? usualStrings : withTextFor(core, pattern);
}

export interface Step {
  /** What it is about. */
  strings: Strings;
  /** There are some unless there is a gap. */
  tasks: Task[];
  /** Why the strings cannot show this step, and some that can. */
  gap?: { why: Exclude<Gap, 'none'>; offer: Strings | undefined };
  /** Frees its memory in the core. */
  close(): void;
}

const planner =
  (core: Core, stage: Stage, { base, convention }: Notation) =>
  ({ text, pattern }: Strings) =>
    withText(core, text, (s) =>
      withText(core, pattern, (t) => core.planLesson(s, t, base, convention, stage)),
    );

/** The first of the book's steps that these strings cannot show. */
export function firstGap(core: Core, strings: Strings, notation: Notation) {
  for (const stage of stagesIn(notation)) {
    const { gap } = planner(core, stage, notation)(strings);
    if (gap !== 'none') return { stage, why: gap };
  }
  return undefined;
}

export function openStep(
  core: Core,
  given: Strings,
  stage: Stage,
  notation: Notation,
  lang: Lang,
): Step {
  const planOf = planner(core, stage, notation);
  const { gap, questions, ...strings } = planOf(given);
  if (gap !== 'none') {
    const offers = [withTextFor(core, given.pattern), usualStrings];
    const offer = offers.find((it) => planOf(it).gap === 'none');
    return { strings: given, tasks: [], gap: { why: gap, offer }, close() {} };
  }
  const solution = solve(core, {
    ...{ ...notation, ...strings, all: false, overlap: true, stopEarly: false },
    ...{ pos: undefined, radix: undefined, modulus: undefined },
  });
  const { facts, close } = solution;
  const tasks = steps[stage]({ solution, facts, lang, questions } as Material);
  return { strings, tasks, close };
}
