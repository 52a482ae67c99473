import { useRef } from 'preact/hooks';
import type { Update } from '../../platform/state/params.ts';
import { isOpen, type Prediction } from '../algorithm.ts';
import { useNotated } from '../notation.ts';
import { kmpWords } from './step-words.tsx';

const mostButtons = 13;

/** It stays once answered, so that the focus does. */
export function Question({ prediction, update }: { prediction: Prediction; update: Update }) {
  const words = useNotated(kmpWords);
  const { choices, guess, stage } = prediction;
  const box = useRef<HTMLInputElement>(null);
  const answer = () =>
    box.current?.reportValidity() && update({ guess: box.current.valueAsNumber });
  const count = choices.max - choices.min + 1;
  return (
    <fieldset class={`options choices ${stage}`} aria-label={words.ask}>
      <span>{words.goesTo}</span>
      {count <= mostButtons ? (
        Array.from({ length: count }, (_, k) => choices.min + k).map((j) => (
          <button
            key={j}
            type="button"
            aria-label={words.choice(j)}
            aria-pressed={j === guess}
            onClick={() => update({ guess: j })}
          >
            {j}
          </button>
        ))
      ) : (
        // Not a form, which a sandboxed frame may not submit.
        <span class="number-field">
          <input
            ref={box}
            type="number"
            required
            aria-label={words.ask}
            {...choices}
            onKeyDown={(event) => event.key === 'Enter' && answer()}
          />
          <button type="button" onClick={answer}>
            {words.answer}
          </button>
        </span>
      )}
      <button
        type="button"
        class="quiet"
        aria-disabled={!isOpen(prediction)}
        onClick={() => isOpen(prediction) && update({ guess: 'show' })}
      >
        {words.show}
      </button>
    </fieldset>
  );
}
