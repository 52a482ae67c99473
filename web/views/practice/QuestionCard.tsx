import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { useKept } from '../../platform/kept.ts';
import type { ViewProps } from '../../platform/view.ts';
import { Marked, VerdictOn } from '../../questions/Marked.tsx';
import { Prompt } from '../../questions/Prompt.tsx';
import { ask, formOf, workingOf } from '../../questions/question.ts';
import type { Source } from '../../questions/source.ts';
import { titleOf } from '../../questions/wording.ts';
import { useQuestionWords } from '../../questions/words.tsx';
import { Card } from '../../ui/Card.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { useWords } from './words.ts';

interface Props extends Pick<ViewProps, 'engine' | 'open'> {
  source: Source;
  title: string;
  /** Names the half-typed answer, which waits while another question is open. */
  draftKey: string;
  /** What was handed in, if anything. Empty if the answer was asked for. */
  handedIn: string | undefined;
  handIn(typed: string): void;
  onward: { label: string; run(): void } | undefined;
  /** The reader came by a button, which has gone with the last question. */
  takesFocus: boolean;
}

export function QuestionCard({
  engine: { core },
  open,
  source,
  title,
  draftKey,
  handedIn,
  handIn,
  onward,
  takesFocus,
}: Props) {
  const words = { ...useQuestionWords(), ...useWords() };
  const [typed, setTyped] = useKept(`draft ${draftKey}`, '');
  /** An answer that could not be scored. */
  const [tried, setTried] = useState<string | undefined>(undefined);
  const marked = handedIn ?? tried;
  const question = useMemo(() => ask(core, source, marked), [core, source, marked]);
  const { grade } = question.verdict;
  const isDone = handedIn !== undefined;

  const box = useRef<HTMLFieldSetElement>(null);
  const follows = useRef(false);
  const taker = !isDone ? 'textarea' : grade === 'right' && onward ? '.primary' : '.marked';
  useLayoutEffect(() => {
    if (takesFocus || follows.current) box.current?.querySelector<HTMLElement>(taker)?.focus();
    follows.current = false;
  }, [taker]);

  function finish(answer: string): void {
    follows.current = true;
    // It starts blank if it comes round again.
    setTyped('');
    setTried(undefined);
    handIn(answer);
  }
  function submit(): void {
    const { grade } = ask(core, source, typed).verdict;
    if (grade === 'right' || grade === 'wrong') finish(typed);
    else setTried(typed);
  }
  const primary = isDone ? onward : { label: words.check, run: submit };

  return (
    <Card title={`${title} · ${titleOf(words, question)}`}>
      <fieldset ref={box} class="stack tight question" aria-label={title}>
        <Prompt question={question} />
        {!isDone && (
          <TextField
            label={words.answer}
            detail={words.forms[formOf(question)]}
            value={typed}
            onChange={setTyped}
            onEnter={submit}
          />
        )}
        <div class="stack tight" role="status" aria-atomic="false">
          {isDone && <Marked {...{ core, question }} typed={handedIn} />}
          {!isDone && tried !== undefined && <VerdictOn question={question} />}
          {!isDone && grade === 'convention' && <p>{words.retry}</p>}
        </div>
        <div class="options">
          {primary && (
            <button type="button" class="primary" onClick={primary.run}>
              {primary.label}
            </button>
          )}
          <button
            type="button"
            onClick={() => (isDone ? open(...workingOf(question)) : finish(''))}
          >
            {isDone ? words.working : words.giveUp}
          </button>
        </div>
      </fieldset>
    </Card>
  );
}
