import { factsOf } from '../../parts/marking/Diagnosis.tsx';
import { useMarkingWords } from '../../parts/marking/words.ts';
import type { BookName } from '../../platform/book.ts';
import { excerpt } from '../../platform/i18n/format.ts';
import type { Patch } from '../../platform/state/params.ts';
import type { ViewProps } from '../../platform/view.ts';
import { Key, Prompt } from '../../questions/Prompt.tsx';
import { isTable, type Question, searches, tableOf, workingOf } from '../../questions/question.ts';
import { topicName } from '../../questions/wording.ts';
import { useQuestionWords } from '../../questions/words.tsx';
import { Card } from '../../ui/Card.tsx';
import { type Group, groupsOf, isRight, type Row } from './marks.ts';
import { lengthOf } from './set.ts';
import { useWords } from './words/words.ts';

interface Props extends Pick<ViewProps, 'open'> {
  rows: Row[];
  book: BookName;
}

const mostGroups = 4;

/** For a projector: a table at the entry that went wrong, or a search at its start. */
function presented(question: Question): [view: string, state: Patch] {
  const [view, state] = workingOf(question);
  const { topic, givens, notation } = question;
  if (view !== 'match') return [view, state];
  if (searches(topic)) return [view, { step: 0, ...state, panels: undefined, present: true }];
  if (!isTable(topic) && topic !== 'slide')
    return [view, { ...state, present: Boolean(state.entry) }];
  const table = tableOf(question);
  const slides = question.working.find(({ kind }) => kind === 'slides')?.text.split(' ');
  const place = slides?.indexOf(question.key) ?? lengthOf(givens.pattern ?? '') - 1;
  // LPS has no row of slides, and a mismatch reads the entry before its own.
  const cell = !slides
    ? `${table}-${place + notation.base}`
    : table === 'lps'
      ? `lps-${Math.max(place - 1, 0) + notation.base}`
      : `${table}-slide-${place + notation.base}`;
  return [view, { ...state, cell: state.cell || cell, present: true }];
}

export function WhatWentWrong({ rows, book, open }: Props) {
  const words = useWords().marking.summary;
  const questionWords = useQuestionWords();
  const { reasons, maybe } = useMarkingWords();

  function line({ cause, count, sample: { typed, question } }: Group) {
    const { verdict, notation } = question;
    const table = tableOf(question);
    const facts = factsOf(verdict, table, notation.base);
    const slips =
      cause === 'answer' && verdict.reason ? [verdict.reason, ...verdict.otherReasons] : [];
    return (
      <li>
        <b>{words.share(count, rows.length)}</b>
        {words.causes[cause]({
          ...facts,
          count,
          base: notation.base,
          table: topicName(questionWords, table, notation),
          answer: String(verdict.number ?? excerpt(typed)),
        })}
        {slips.length > 0 && (
          <span class="hint"> {maybe(slips.map((it) => reasons[it](facts)).join(words.or))}</span>
        )}
      </li>
    );
  }

  return (
    <Card title={words.title}>
      <ol class="listed" data-testid="summary">
        {rows[0]?.answers.map(({ question }, k) => {
          const answers = rows.flatMap((row) => row.answers[k] ?? []);
          const groups = groupsOf(answers);
          const others = groups.slice(mostGroups).reduce((sum, { count }) => sum + count, 0);
          const typical = groups.find(({ sample }) => sample.question.verdict.wrongAt >= 0);
          const [view, state] = presented(typical?.sample.question ?? question);
          return (
            <li>
              <Prompt question={question} />
              <div class="options">
                <Key question={question} />
                <p>{words.right(answers.filter(isRight).length, rows.length)}</p>
              </div>
              <ul class="flaws">
                {groups.slice(0, mostGroups).map(line)}
                {others > 0 && <li>{words.others(others)}</li>}
              </ul>
              <button type="button" onClick={() => open(view, { ...state, book })}>
                {state.present ? words.present : questionWords.working}
              </button>
            </li>
          );
        })}
      </ol>
    </Card>
  );
}
