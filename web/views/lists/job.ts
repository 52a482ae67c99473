import type { Core } from '#api/instantiate.ts';
import { withText } from '#api/text.ts';
import { quickProgram } from '../../parts/worksheet/state.ts';
import type { Job } from '../../platform/work/job.ts';

interface ListsInput {
  program: string;
  selected: number;
  recursive: boolean;
}

const workOut = (core: Core, { program, selected, recursive }: ListsInput) =>
  withText(core, program, (text) => core.workOutLists(text, selected, recursive));

export const listsJob: Job<ListsInput, ReturnType<typeof workOut>> = {
  name: 'lists',
  run: workOut,
  atOnce: (core, input) => (input.program.length > quickProgram ? undefined : workOut(core, input)),
};
