import type { ComponentChildren } from 'preact';
import { useTranslated } from '../../platform/i18n/lang.ts';
import { Disclose, type Fold } from '../../ui/controls.tsx';
import { type Move, Moves } from './Moves.tsx';
import { figureWords } from './words.ts';

interface Props {
  /** Stands before the sentence. */
  children?: ComponentChildren;
  sentence: ComponentChildren;
  moves: [Move, Move] | undefined;
  /** Follows the moves. */
  aside?: ComponentChildren;
  reasons: ComponentChildren;
  /** Without it, the reasons are not folded. */
  fold: Fold | undefined;
}

/** What a step does, with its reasons a tap away. */
export function Narration({ children, sentence, moves, aside, reasons, fold }: Props) {
  const { why } = useTranslated(figureWords);
  return (
    <div class="narration" data-watched>
      {children}
      <p data-testid="narration">{sentence}</p>
      <div class="narration-foot">
        {moves && <Moves moves={moves} />}
        {aside}
        {reasons && fold && (
          <Disclose quiet {...fold}>
            {why}
          </Disclose>
        )}
      </div>
      {reasons && (fold?.open ?? true) && <p class="reasons">{reasons}</p>}
    </div>
  );
}
