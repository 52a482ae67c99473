// The step that is on the screen, and the ways out of it.

import { useContext, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Choice } from '#api/lesson/core.ts';
import type { Stage } from '#api/names.ts';
import { NotationContext } from '../../algorithms/notation.ts';
import { nearestBook } from '../../platform/book.ts';
import { LangContext } from '../../platform/i18n/lang.ts';
import type { Patch } from '../../platform/state/params.ts';
import type { ViewProps } from '../../platform/view.ts';
import { useLooseKeys } from '../../ui/loose-keys.ts';
import { BadValues } from '../../ui/Notice.tsx';
import { handleKey } from '../../ui/playback.ts';
import { usePresenting } from '../../ui/presenting.ts';
import { Foot, type Onward } from './Foot.tsx';
import { GapNotice } from './GapNotice.tsx';
import { Head } from './Head.tsx';
import { positionIn } from './position.ts';
import { atStage, atTask, type LearnState, numberOf, stagesIn } from './state.ts';
import { openStep, stringsOf } from './step.ts';
import { TaskBody } from './TaskBody.tsx';
import { isRight } from './task.ts';
import { choosing, telling, type Way, waysFrom } from './ways.ts';
import { useWords } from './words.tsx';

export function Lesson(props: ViewProps & { state: LearnState }) {
  const { engine, params, update, notices, open, embedded, state } = props;
  const { core } = engine;
  const { text, pattern, base, convention } = params;
  const { stage, present } = state;
  const words = useWords();
  const notation = useContext(NotationContext);
  const lang = useContext(LangContext);
  const strings = useMemo(() => stringsOf(core, text, pattern), [core, text, pattern]);
  const step = useMemo(
    () => openStep(core, strings, stage, notation, lang),
    [core, strings, stage, notation, lang],
  );
  useLayoutEffect(() => step.close, [step]);
  const position = positionIn(step.tasks, state);
  const { number, last, task, choice, isOpen } = position;

  // Asked once, because going on from the first step names the others.
  const [namesOne] = useState('lesson' in params);
  const isAlone = embedded && namesOne;
  function lastTaskOf(other: Stage): number {
    const { tasks, close } = openStep(core, strings, other, notation, lang);
    close();
    return tasks.length;
  }
  const ways = waysFrom(position, { stage, stages: isAlone ? [] : stagesIn(notation), lastTaskOf });

  // The focus goes to what is to be done next: the way on, or a new prompt.
  const root = useRef<HTMLElement>(null);
  const movesFocus = useRef(false);
  useLayoutEffect(() => {
    if (!movesFocus.current) return;
    movesFocus.current = false;
    const taker = isOpen ? '.lesson-prompt' : '.lesson-next';
    const find = (selector: string) => root.current?.querySelector<HTMLElement>(selector);
    (find(taker) ?? find('.lesson-prompt'))?.focus({ preventScroll: true });
  });

  /** The task that a right choice last led straight to. */
  const [flowedTo, setFlowedTo] = useState<Patch['question']>(undefined);
  function go(patch: Patch): void {
    setFlowedTo(undefined);
    movesFocus.current = true;
    update(patch, 'lesson' in patch || 'text' in patch ? 'new-entry' : undefined);
  }
  function choose(chosen: Choice | undefined): void {
    const patch = choosing(position, chosen);
    setFlowedTo(patch.question);
    movesFocus.current = isRight(chosen) && !patch.question;
    update(patch);
  }
  const taking = (way: Way) => way && (() => go(way()));
  const before = flowedTo === number ? step.tasks[number - 2]?.asked : undefined;

  function onward(): Onward | undefined {
    const on = taking(ways.on);
    if (on && (isOpen || step.gap?.offer)) {
      return { label: words.skip(ways.later && numberOf(ways.later)), skips: true, go: on };
    }
    if (on) return { label: words.onward, go: on };
    if (isAlone)
      return task && !isOpen ? { label: words.again, go: () => go(atTask(1)) } : undefined;
    // Practice reads only `book`, which `base` and `convention` may have overruled here.
    const book = nearestBook(notation);
    const matching = { topic: 'matching', ...(book !== notation.book && { book }) };
    return { label: words.toPractice, go: () => open('practice', matching) };
  }

  // Past either end, a key is left to the host's slides.
  const [forward, backward] = [ways.forward, ways.backward].map(taking);
  const clicker = { PageDown: forward, ArrowRight: forward, PageUp: backward, ArrowLeft: backward };
  const onKey = (event: KeyboardEvent) => present && handleKey(event, clicker);
  useLooseKeys(root, present, onKey);
  const onPresent = usePresenting(root, present, () => update({ present: !present }, 'new-entry'));

  const limits = { text: core.longestLessonText, pattern: core.longestLessonPattern };
  return (
    <section
      ref={root}
      class={`card lesson stepping reserving ${stage === 'brute-force' ? 'bf' : 'kmp'}`}
      aria-label={words.titles[stage]}
      data-testid="lesson"
      data-step={numberOf(stage)}
      tabIndex={-1}
      onKeyDown={onKey}
    >
      <Head
        {...{ core, stage, strings, limits, isAlone, present, update, onPresent }}
        done={(number - Number(isOpen)) / last}
        onStage={(to) => update(atStage(to), 'new-entry')}
      />
      {notices}
      <BadValues values={[...state.bad, ...position.bad]} update={update} />
      {step.gap && (
        <GapNotice
          gap={step.gap}
          step={numberOf(stage)}
          limits={limits}
          onTake={(it) => go({ ...it, ...atTask(1) })}
        />
      )}
      {task && (
        <TaskBody
          key={`${stage} ${step.strings.text} ${step.strings.pattern}`}
          {...{ task, choice }}
          isTold={state.guess === 'show'}
          lastReply={before?.flows}
          takesArrows={!present}
          onChoose={choose}
        />
      )}
      {!ways.on && !isAlone && (
        <div class="options lesson-ways">
          <button
            type="button"
            class="lesson-match"
            onClick={() => open('match', { ...step.strings, base, convention })}
          >
            {words.toMatch}
          </button>
          <button type="button" onClick={() => open('code')}>
            {words.toCode}
          </button>
        </div>
      )}
      <Foot
        onBack={taking(ways.back)}
        onTell={isOpen ? () => go(telling) : undefined}
        onward={onward()}
      />
    </section>
  );
}
