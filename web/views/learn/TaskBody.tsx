// One task: its prompt, its drawing, its action and the reply.

import { useRef, useState } from 'preact/hooks';
import type { Choice } from '#api/lesson/core.ts';
import { SceneFigure } from '../../parts/figure/SceneFigure.tsx';
import { IconButton } from '../../ui/Icon.tsx';
import { useLooseKeys } from '../../ui/loose-keys.ts';
import { handleKey } from '../../ui/playback.ts';
import { Drawing } from './Drawing.tsx';
import { withNamesInCode } from './names-in-code.tsx';
import { isRight, type Part, type Task } from './task.ts';
import { useWords } from './words.tsx';

interface Props {
  task: Task;
  choice: Choice | undefined;
  /** The choice is the answer, which the student asked to be told. */
  isTold: boolean;
  /** The reply to the task before, if its right choice led straight here. */
  lastReply: Part;
  /** While presenting, the arrow keys are a clicker's. */
  takesArrows: boolean;
  onChoose(choice: Choice | undefined): void;
}

export function TaskBody({ task, choice, isTold, lastReply, takesArrows, onChoose }: Props) {
  const words = useWords();
  const { prompt, note, asked } = task;
  const choices = asked?.question.choices ?? [];
  const isSolved = isRight(choice);
  const choose = (it: Choice | undefined) => isSolved || onChoose(it);

  // A place that T is slid to is no choice until the student says so.
  const [moved, setMoved] = useState(0);
  if (isSolved && moved !== 0) setMoved(0);
  const slid = choice?.value ?? moved;
  const slides = asked?.slides === true && !isSolved;
  function slideTo(wanted: number): void {
    const by = Math.min(Math.max(wanted, 0), choices.length - 1);
    if (by === slid) return;
    setMoved(by);
    if (choice) onChoose(undefined);
  }

  const box = useRef<HTMLFieldSetElement>(null);
  function onKey(event: KeyboardEvent): void {
    if (!slides) return;
    const isOnButton = (event.target as Element).matches('button');
    handleKey(event, {
      ArrowLeft: takesArrows && (() => slideTo(slid - 1)),
      ArrowRight: takesArrows && (() => slideTo(slid + 1)),
      Enter: !isOnButton && (() => choose(choices[slid])),
    });
  }
  useLooseKeys(box, false, onKey);

  const labelOf = (value: number) =>
    asked?.slides ? words.slid(value) : (asked?.label?.(value) ?? String(value));
  const drawn = task.draw(choice, slid);
  const grade = isSolved ? 'right' : 'wrong';
  return (
    <fieldset
      ref={box}
      class={drawn.listing ? 'lesson-body with-code' : 'lesson-body'}
      tabIndex={-1}
      onKeyDown={onKey}
    >
      <p class="lesson-prompt" tabIndex={-1} aria-live="polite">
        {withNamesInCode(prompt)}
      </p>
      <Drawing {...{ drawn, slid }} onSlide={slides ? slideTo : undefined} />
      {asked && (
        <fieldset class={`options choices ${grade}`} aria-label={words.answers}>
          {asked.slides ? (
            <>
              <IconButton
                icon="back"
                label={words.left}
                idle={isSolved || slid === 0}
                onClick={() => slideTo(slid - 1)}
              />
              <output>{words.slid(slid)}</output>
              <IconButton
                icon="forward"
                label={words.right}
                idle={isSolved || slid === choices.length - 1}
                onClick={() => slideTo(slid + 1)}
              />
              <button
                type="button"
                class="primary"
                aria-disabled={isSolved}
                onClick={() => choose(choices[slid])}
              >
                {words.here}
              </button>
            </>
          ) : (
            choices.map((it) => (
              <button
                key={it.value}
                type="button"
                aria-pressed={it === choice}
                aria-disabled={isSolved && it !== choice}
                onClick={() => choose(it)}
              >
                {labelOf(it.value)}
              </button>
            ))
          )}
        </fieldset>
      )}
      <div class="lesson-reply" aria-live="polite" data-testid="lesson-reply">
        {choice ? (
          <p class={grade}>
            <b>{isTold ? words.answerIs(labelOf(choice.value)) : isSolved ? '✓ ' : '✗ '}</b>
            {withNamesInCode(asked?.reply(choice))}
          </p>
        ) : lastReply ? (
          <p class="right">
            <b>✓ </b>
            {withNamesInCode(lastReply)}
          </p>
        ) : (
          (note || slides) && <p>{withNamesInCode(note || words.howToSlide)}</p>
        )}
      </div>
      {drawn.evidence && (
        <div class="lesson-evidence">
          <SceneFigure scene={drawn.evidence} />
        </div>
      )}
    </fieldset>
  );
}
