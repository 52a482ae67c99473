import type { Core } from '#api/instantiate.ts';
import { withText } from '#api/text.ts';

export const listsJob =
  (core: Core) =>
  ({ program, selected }: { program: string; selected: number }) =>
    withText(core, program, (text) => core.workOutLists(text, selected));
