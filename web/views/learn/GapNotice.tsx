import { Quoted } from '../../ui/Character.tsx';
import { Notice } from '../../ui/Notice.tsx';
import type { Step, Strings } from './step.ts';
import { type Limits, useWords } from './words.tsx';

interface Props {
  gap: NonNullable<Step['gap']>;
  step: number;
  limits: Limits;
  onTake(offer: Strings): void;
}

/** Stands in place of a step that the strings, or the book, cannot show. */
export function GapNotice({ gap: { why, offer }, step, limits, onTake }: Props) {
  const words = useWords();
  return (
    <div class="lesson-body" data-testid="lesson-gap">
      <p class="lesson-prompt" tabIndex={-1}>
        {offer && words.cannotShow(step)}
        {words.gaps(limits)[why]}
      </p>
      {offer && (
        <Notice action={{ label: words.takeOffer, run: () => onTake(offer) }}>
          {words.offer(<Quoted text={offer.text} />, <Quoted text={offer.pattern} />)}
        </Notice>
      )}
    </div>
  );
}
