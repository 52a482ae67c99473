// Notation that is the same in both languages.

import { Quoted } from '../../ui/Character.tsx';

/** "S[4] = b". */
export const at = (string: string, position: number, character: string) => (
  <span class="formula">
    {`${string}[${position}] = `}
    <Quoted text={character} />
  </span>
);

/** Kept on one line unless it is too long for a phone. */
export const result = (formula: string) => (
  <b class={formula.length <= 28 ? 'formula' : undefined}>{formula}</b>
);

export const slideFormula = (j: number, entry: number, slide: number) =>
  result(`${j} − ${entry < 0 ? `(${entry})` : entry} = ${slide}`);

export const stretchOf = (string: string, from: number, to: number) =>
  from === to ? `${string}[${from}]` : `${string}[${from}..${to}]`;
