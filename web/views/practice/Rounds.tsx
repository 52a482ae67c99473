// The questions of a set, or the missed ones, with the record of answers.
import { useRef, useState } from 'preact/hooks';
import { useKept } from '../../platform/kept.ts';
import { useStored } from '../../platform/stored.ts';
import type { ViewProps } from '../../platform/view.ts';
import { ask } from '../../questions/question.ts';
import { idOf, roundOf, type Source } from '../../questions/source.ts';
import { useQuestionWords } from '../../questions/words.tsx';
import { Notice, StorageNotice } from '../../ui/Notice.tsx';
import { Pager, pageAt } from '../../ui/Pager.tsx';
import { QuestionCard } from './QuestionCard.tsx';
import { Review } from './Review.tsx';
import {
  type Answers,
  answersFormat,
  mostMissed,
  type Progress,
  progressFormat,
  unstoredAnswers,
  withAnswer,
  withOutcome,
  withoutAnswers,
} from './record.ts';
import { useWords } from './words.ts';

interface Props extends Pick<ViewProps, 'engine' | 'update' | 'open'> {
  source: Source;
  reviewing: boolean;
}

export function Rounds({ engine, update, open, source, reviewing }: Props) {
  const words = useWords();
  const { number: numbered } = useQuestionWords();
  const record = useStored(progressFormat);
  const given = useStored(record.problem === 'unreadable' ? unstoredAnswers : answersFormat);
  const progress = record.value;
  const { answers } = given.value;
  // It stays on the screen once answered, although it may have left the missed ones.
  const [reviewed, setReviewed] = useKept<{ source: Source; typed: string } | undefined>(
    'reviewed',
    undefined,
  );
  const [cleared, setCleared] = useKept<[Progress, Answers] | undefined>('cleared', undefined);
  const cameByButton = useRef(false);

  const [chosen, choose] = useState(0);
  const place = Math.max(Math.min(chosen, progress.missed.length - 1), 0);
  const shown = reviewing ? (reviewed?.source ?? progress.missed[place]) : source;
  const sources = roundOf(engine.core, source);
  const round = sources.map((each) => {
    const typed = answers[idOf(each)];
    if (typed === undefined) return { number: each.number };
    const question = ask(engine.core, each, typed);
    const outcome = question.verdict.grade === 'right' ? ('right' as const) : ('wrong' as const);
    return { number: each.number, question, outcome };
  });
  const waiting = round.filter(({ outcome }) => !outcome).map(({ number }) => number);
  const next = waiting.find((number) => number > source.number) ?? waiting[0];

  const missed = (reviewing || next ? [] : round).flatMap(({ number, question, outcome }) =>
    outcome === 'wrong' ? { number, question } : [],
  );
  const hasMore = reviewing || next !== undefined || source.topic !== 'exam';

  const draftKey = `${shown && idOf(shown)} ${reviewing}`;

  function handIn(of: Source, typed: string): void {
    const isRight = ask(engine.core, of, typed).verdict.grade === 'right';
    setCleared(undefined);
    record.change((stored) => withOutcome(stored, of, isRight));
    if (reviewing) setReviewed({ source: of, typed });
    else given.change((stored) => withAnswer(stored, of, typed));
  }
  function onward(): void {
    cameByButton.current = true;
    if (reviewing) setReviewed(undefined);
    else update({ question: next ?? (round[0]?.number ?? 1) + round.length });
  }
  function redo(): void {
    cameByButton.current = true;
    given.change((stored) => withoutAnswers(stored, sources));
    update({ question: sources[0]?.number });
  }
  function replace([progress, answers]: [Progress, Answers], undoneBy?: typeof cleared): void {
    cameByButton.current = false;
    record.change(() => progress);
    given.change(() => answers);
    setReviewed(undefined);
    setCleared(undoneBy);
  }

  return (
    <>
      <StorageNotice problem={record.problem ?? given.problem} />
      {!reviewing && (
        <fieldset class="options round" aria-label={words.round}>
          {round.map(({ number, outcome }) => (
            <button
              key={number}
              type="button"
              class={outcome}
              aria-label={`${numbered(number)} ${outcome ? words.outcomes[outcome] : ''}`}
              aria-current={number === source.number}
              onClick={() => {
                cameByButton.current = false;
                update({ question: number });
              }}
            >
              {number}
              {outcome && <small aria-hidden="true">{outcome === 'right' ? '✓' : '✗'}</small>}
            </button>
          ))}
        </fieldset>
      )}
      {reviewing && !reviewed && (
        <Pager
          page={pageAt(place, progress.missed.length, 1)}
          onMove={(to) => {
            cameByButton.current = false;
            choose(to);
          }}
        />
      )}
      {shown ? (
        <QuestionCard
          key={draftKey}
          draftKey={draftKey}
          title={reviewing ? words.modes.missed : numbered(source.number)}
          {...{ engine, open }}
          source={shown}
          handedIn={reviewing ? reviewed?.typed : answers[idOf(shown)]}
          handIn={(typed) => handIn(shown, typed)}
          onward={
            hasMore
              ? { label: reviewing || next ? words.next : words.nextRound, run: onward }
              : undefined
          }
          takesFocus={cameByButton.current}
        />
      ) : (
        <p class="card">{words.noMissed}</p>
      )}
      {missed.length > 0 && <Review {...{ missed, source, update }} />}
      <div class="options">
        <p role="status" data-testid="score">
          {!reviewing && !next && (
            <b>
              {words.roundScore(
                round.filter(({ outcome }) => outcome === 'right').length,
                round.length,
              )}{' '}
            </b>
          )}
          {progress.answered > 0 && words.score(progress.right, progress.answered)}{' '}
          {reviewing &&
            progress.missed.length > 0 &&
            words.missedHint(progress.missed.length, mostMissed)}
        </p>
        {!reviewing && !next && (
          <button type="button" class="quiet" onClick={redo}>
            {words.redo}
          </button>
        )}
        {progress.answered > 0 && (
          <button
            type="button"
            class="quiet"
            onClick={() =>
              replace([progressFormat.blank, answersFormat.blank], [progress, given.value])
            }
          >
            {words.reset}
          </button>
        )}
      </div>
      {cleared && progress.answered === 0 && (
        <Notice action={{ label: words.undo, run: () => replace(cleared), takesFocus: true }}>
          {words.cleared}
        </Notice>
      )}
    </>
  );
}
