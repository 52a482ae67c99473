// What the cards of the view share.
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Language } from '#api/code/types.ts';
import type { Core } from '#api/instantiate.ts';
import type { Update } from '../../platform/state/params.ts';
import type { Kit } from './kit/kit.ts';
import type { Starter } from './kit/starters.ts';
import type { CodeState } from './state.ts';
import type { Said } from './words/said.ts';
import type { Words } from './words/words.ts';

export interface Bench {
  kit: Kit;
  words: Words;
  core: Core;
  state: CodeState;
  update: Update;
  starters: Starter[];
  /** That of the code in the editor, as far as it is known. */
  language: Language;
  /** Absent where the editor is not shown. */
  goToLine: ((line: number) => void) | undefined;
}

export const BenchContext = createContext<Bench | undefined>(undefined);

export const useBench = () => useContext(BenchContext) as Bench;

export function Saying({ said }: { said: Said }) {
  const { goToLine } = useBench();
  return said.map((part) => {
    if (typeof part === 'string') return part;
    if ('code' in part)
      return (
        <bdo class="quoted" dir="ltr" translate={false}>
          {part.code}
        </bdo>
      );
    if (!goToLine) return part.label;
    return (
      <button type="button" class="line-link" onClick={() => goToLine(part.line)}>
        {part.label}
      </button>
    );
  });
}
