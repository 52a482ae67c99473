// The student's screen.
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Core } from '#api/instantiate.ts';
import { useStored } from '../../platform/stored.ts';
import type { ViewProps } from '../../platform/view.ts';
import { Marked } from '../../questions/Marked.tsx';
import { Prompt } from '../../questions/Prompt.tsx';
import { formOf, workingOf } from '../../questions/question.ts';
import { titleOf } from '../../questions/wording.ts';
import { useQuestionWords } from '../../questions/words.tsx';
import { Card } from '../../ui/Card.tsx';
import { CopyBox } from '../../ui/CopyBox.tsx';
import { DialogButton } from '../../ui/Dialog.tsx';
import { focusSoon } from '../../ui/focus.ts';
import { Notice, StorageNotice } from '../../ui/Notice.tsx';
import { type Answer, isRight, markerOf } from './marks.ts';
import { oneLine, sealResult } from './results.ts';
import { ShortField } from './ShortField.tsx';
import { type HomeworkSet, limits, setId } from './set.ts';
import { workFormat } from './stored.ts';
import { useWords, type Words } from './words/words.ts';

interface Props extends Pick<ViewProps, 'open'> {
  core: Core;
  set: HomeworkSet;
  /** Called at each edit, so that Practice can lead back here. */
  onEdit(): void;
}

/** What is wrong with how an answer is written. It says nothing of whether it is right. */
function flawIn(words: Words['paper'], { typed, question: { key, verdict } }: Answer) {
  if (typed === '') return words.blank;
  if (verdict.grade === 'unreadable') return words.unreadable;
  const [given, asked] = [verdict.entries.length, key.split(' ').length];
  return given > 0 && given !== asked ? words.entries(given, asked) : undefined;
}

export function Paper({ core, set, open, onEdit }: Props) {
  const { paper: words, untitled } = useWords();
  const questionWords = useQuestionWords();
  const id = setId(set);
  const format = useMemo(() => workFormat(id), [id]);
  const stored = useStored(format);
  const { value: work, problem } = stored;
  const change: typeof stored.change = (how) => {
    stored.change(how);
    onEdit();
  };
  /** The question whose Check found a flaw. */
  const [tried, setTried] = useState(0);
  const root = useRef<HTMLDivElement>(null);

  const marked = useMemo(() => markerOf(core, set), [core, set]);
  const all = marked(set.questions.map((_, k) => oneLine(work.answers[k + 1] ?? ''))).map(
    (answer, k) => ({ ...answer, number: k + 1, flaw: flawIn(words, answer) }),
  );
  const flawed = all.filter(({ flaw }) => flaw);
  const name = oneLine(work.name);
  const score = all.filter(isRight).length;

  const cardOf = (number: number) => `[data-question="${number}"]`;

  function check({ number, flaw }: (typeof all)[number]): void {
    setTried(flaw ? number : 0);
    if (flaw) return;
    change((it) => ({ ...it, checked: [...it.checked, number] }));
    focusSoon(root, `${cardOf(number)} .marked`);
  }

  function card(it: (typeof all)[number]) {
    const { number, typed, question, flaw } = it;
    const atOnce = set.marks === 'at-once';
    const isMarked = work.handedIn || work.checked.includes(number);
    const [view, state] = workingOf(question);
    return (
      <Card
        key={number}
        title={`${questionWords.number(number)} · ${titleOf(questionWords, question)}`}
      >
        <fieldset
          class="stack tight question"
          aria-label={questionWords.number(number)}
          data-question={number}
        >
          <Prompt question={question} />
          {isMarked ? (
            <>
              {question.verdict.grade !== 'right' && question.verdict.grade !== 'wrong' && (
                <p class="diagnosis wrong">{typed === '' ? words.blank : words.noMark}</p>
              )}
              <Marked {...{ core, question, typed }} />
            </>
          ) : (
            <ShortField
              label={questionWords.answer}
              detail={questionWords.forms[formOf(question)]}
              limit={limits.answer}
              value={work.answers[number] ?? ''}
              onChange={(typed) => {
                setTried(0);
                change((it) => ({ ...it, answers: { ...it.answers, [number]: typed } }));
              }}
              onEnter={() =>
                atOnce ? check(it) : focusSoon(root, `${cardOf(number + 1)} textarea`, 'center')
              }
            />
          )}
          {tried === number && flaw && <Notice>{flaw}</Notice>}
          {(isMarked || atOnce) && (
            <div class="options">
              <button
                key={isMarked}
                type="button"
                onClick={() => (isMarked ? open(view, { ...state, book: set.book }) : check(it))}
              >
                {isMarked ? questionWords.working : words.check}
              </button>
            </div>
          )}
        </fieldset>
      </Card>
    );
  }

  const nameField = (
    <ShortField
      label={words.name}
      detail={words.nameHint}
      limit={limits.name}
      value={work.name}
      onChange={(name) => change((it) => ({ ...it, name }))}
    />
  );
  const choice = (dialog: HTMLDialogElement, yes: string, run: (() => void) | undefined) => (
    <div class="options">
      <button
        type="button"
        class="primary"
        aria-disabled={!run}
        onClick={() => {
          if (!run) return;
          dialog.close();
          run();
          focusSoon(root, '.paper-head', 'start');
        }}
      >
        {yes}
      </button>
      <button type="button" onClick={() => dialog.close()}>
        {words.back}
      </button>
    </div>
  );

  return (
    <div ref={root} class="stack">
      <section class="card stack tight paper-head" tabIndex={-1}>
        <h2>{set.title || untitled}</h2>
        {work.handedIn ? (
          <>
            <p data-testid="score">
              <bdi>{name}</bdi> · {words.score(score, all.length)}
            </p>
            <p class="verdict">{words.send}</p>
            <CopyBox
              label={words.code}
              text={sealResult({ set: id, name, answers: all.map(({ typed }) => typed) })}
              rows={4}
            />
          </>
        ) : (
          <>
            <p>{words.intro[set.marks](all.length)}</p>
            {nameField}
          </>
        )}
      </section>
      <StorageNotice problem={problem} />
      {all.map(card)}
      <div class="options hand-in screen-only">
        {work.handedIn ? (
          <DialogButton key="again" quiet label={words.again} title={words.again}>
            {(dialog) => (
              <>
                <p>{words.againWarning}</p>
                {choice(dialog, words.erase, () =>
                  change(({ name }) => ({ ...format.blank, name })),
                )}
              </>
            )}
          </DialogButton>
        ) : (
          <DialogButton label={words.handIn} title={words.handIn}>
            {(dialog) => (
              <>
                {nameField}
                {name === '' && <p class="verdict">{words.needsName}</p>}
                {flawed.length > 0 && (
                  <ul class="flaws">
                    {flawed.map(({ number, flaw }) => (
                      <li key={number}>
                        <b>{questionWords.number(number)}</b> {flaw}
                      </li>
                    ))}
                  </ul>
                )}
                <p>{words.final}</p>
                {choice(
                  dialog,
                  words.confirm,
                  name ? () => change((it) => ({ ...it, handedIn: true })) : undefined,
                )}
              </>
            )}
          </DialogButton>
        )}
      </div>
    </div>
  );
}
