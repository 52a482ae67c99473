import type { Step } from '#api/match/types.ts';
import { useTranslated } from '../../platform/i18n/lang.ts';
import { figureWords } from './words.ts';

export type Move = [name: string, from: number, to: number];

export const pointerMoves = (step: Pick<Step, 'i' | 'j' | 'nextI' | 'nextJ'>): [Move, Move] => [
  ['i', step.i, step.nextI],
  ['j', step.j, step.nextJ],
];

/** "i: 3 → 4  j: 1 → 2". */
export function Moves({ moves }: { moves: [Move, Move] }) {
  const { unmoved } = useTranslated(figureWords);
  const [first, second] = moves.map(([name, from, to]) => (
    <span>{from === to ? `${name} = ${from}${unmoved}` : `${name}: ${from} → ${to}`}</span>
  ));
  return (
    <p class="moves" translate={false}>
      {first} {second}
    </p>
  );
}
