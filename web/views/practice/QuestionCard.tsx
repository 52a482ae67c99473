import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Diagnosis } from '../../parts/marking/Diagnosis.tsx';
import { useKept } from '../../platform/kept.ts';
import type { ViewProps } from '../../platform/view.ts';
import { Card } from '../../ui/Card.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { ask, type Question, searches, workingOf } from './question.ts';
import type { Source } from './record.ts';
import { Working } from './Working.tsx';
import { useWords } from './words.tsx';
import { tableOf } from './working-words.ts';

export function Prompt({ question: { topic, givens } }: { question: Question }) {
  const lines = givens.program?.split('\n').slice(0, -1) ?? [
    searches(topic) && `S = '${givens.text}'`,
    givens.pattern && `T = '${givens.pattern}'`,
  ];
  return (
    <div class="prompt" data-testid="question">
      {lines.map(
        (line) =>
          line && (
            <p class="code" translate={false}>
              {line}
            </p>
          ),
      )}
      <p>{useWords().prompts[topic](givens)}</p>
    </div>
  );
}

/** What its answer looks like. */
function formOf({ topic, givens }: Question) {
  if (topic.startsWith('next')) return givens.base === '0' ? 'rowFromZero' : 'row';
  if (['shift-table', 'good-suffix', 'automaton'].includes(topic)) return 'entries';
  if (topic === 'mismatch') return 'pair';
  return givens.program ? 'value' : 'number';
}

interface Props extends Pick<ViewProps, 'engine' | 'open'> {
  source: Source;
  title: string;
  /** Names the half-typed answer, which waits while another question is open. */
  draftKey: string;
  /** What was handed in, if anything. Empty if the answer was asked for. */
  handedIn: string | undefined;
  handIn(typed: string): void;
  onward: { label: string; run(): void };
  /** The reader came by a button, which has gone with the last question. */
  takesFocus: boolean;
}

export function QuestionCard({
  engine,
  open,
  source,
  title,
  draftKey,
  handedIn,
  handIn,
  onward,
  takesFocus,
}: Props) {
  const words = useWords();
  const [typed, setTyped] = useKept(`draft ${draftKey}`, '');
  /** An answer that could not be scored. */
  const [tried, setTried] = useState<string | undefined>(undefined);
  const { seed, topic: asked, level, number } = source;
  const question = useMemo(
    () => ask(engine.core, { seed, topic: asked, level, number }, handedIn ?? tried),
    [engine, seed, asked, level, number, handedIn, tried],
  );
  const { topic, givens, verdict } = question;
  const isDone = handedIn !== undefined;
  const example = words.forms[formOf(question)];

  const box = useRef<HTMLFieldSetElement>(null);
  const follows = useRef(takesFocus);
  useLayoutEffect(() => {
    if (follows.current)
      box.current?.querySelector<HTMLElement>(isDone ? '.primary' : 'textarea')?.focus();
  }, [isDone]);

  function finish(answer: string): void {
    follows.current = true;
    handIn(answer);
  }
  function submit(): void {
    const { grade } = ask(engine.core, source, typed).verdict;
    if (grade === 'right' || grade === 'wrong') finish(typed);
    else setTried(typed);
  }

  return (
    <Card title={`${title} · ${words.topics[topic]}`}>
      <fieldset ref={box} class="stack tight question" aria-label={title}>
        <Prompt question={question} />
        {isDone ? (
          handedIn && (
            <p>
              <span class="hint">{words.answer}</span> <span class="code">{handedIn}</span>
            </p>
          )
        ) : (
          <TextField
            label={words.answer}
            detail={example}
            value={typed}
            onChange={setTyped}
            onEnter={submit}
          />
        )}
        <div class="stack tight" role="status">
          {(isDone ? handedIn !== '' : tried !== undefined) && (
            <Diagnosis
              {...{ verdict, example }}
              base={Number(givens.base)}
              table={tableOf(givens)}
              advice={words.lines.compare}
            />
          )}
          {!isDone && verdict.grade === 'convention' && <p>{words.retry}</p>}
          {isDone && verdict.grade !== 'right' && (
            <p>
              {words.key(
                <b class="code" data-testid="key">
                  {question.key}
                </b>,
              )}
            </p>
          )}
        </div>
        {isDone && verdict.grade !== 'right' && <Working question={question} />}
        <div class="options">
          <button type="button" class="primary" onClick={isDone ? onward.run : submit}>
            {isDone ? onward.label : words.check}
          </button>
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
