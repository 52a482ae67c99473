import type { Core } from '../../../wasm/api/instantiate.ts';
import { withText } from '../../../wasm/api/text.ts';

export const listsJob =
  (core: Core) =>
  ({ program, selected }: { program: string; selected: number }) =>
    withText(core, program, (text) => core.workOutLists(text, selected));
