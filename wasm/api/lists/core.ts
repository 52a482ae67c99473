// The types of bindings/lists.cpp. The core's headers say what each field means.
import type { TextBuffer, TextCore } from '../text.ts';
import type { Parsed } from '../text-error.ts';
import type { Value, WorksheetPage } from '../worksheet/core.ts';

export const nullLink = -1;

export interface ListCell {
  atom: string;
  head: number;
  tail: number;
  name: string;
  headName: string;
  path: string;
}

export interface ListPicture {
  source: string;
  cells: ListCell[];
  marked: number;
  marksAtom: boolean;
}

export interface ListsCore extends TextCore {
  evaluateLists(program: TextBuffer): Parsed<Value>;
  workOutLists(
    program: TextBuffer,
    selected: number,
    recursive: boolean,
  ): Parsed<{ page: WorksheetPage; picture: ListPicture | null }>;
}
