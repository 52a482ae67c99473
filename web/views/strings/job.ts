import type { Core } from '#api/instantiate.ts';
import { withText } from '#api/text.ts';

export interface StringsInput {
  program: string;
  selected: number;
  chunkSize: number;
  characterSize: number;
  pointerSize: number;
}

export function workOut(core: Core, input: StringsInput, budget: number) {
  const { selected, chunkSize, characterSize, pointerSize } = input;
  return withText(core, input.program, (program) =>
    core.workOutStrings(program, selected, chunkSize, characterSize, pointerSize, budget),
  );
}

export const stringsJob = (core: Core) => (input: StringsInput) =>
  workOut(core, input, core.stringBudget);
