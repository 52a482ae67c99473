import type { Core } from '#api/instantiate.ts';
import type { BookName } from '../../platform/book.ts';
import { ParamReader } from '../../platform/state/params.ts';
import type { ViewProps } from '../../platform/view.ts';
import { Key, Prompt } from '../../questions/Prompt.tsx';
import { ask } from '../../questions/question.ts';
import { SourceChooser } from '../../questions/SourceChooser.tsx';
import { readSource, roundOf } from '../../questions/source.ts';
import { useQuestionWords } from '../../questions/words.tsx';
import { BadValues, Notice } from '../../ui/Notice.tsx';
import { type Item, limits } from './set.ts';
import { useWords } from './words/words.ts';

interface Props extends Pick<ViewProps, 'params' | 'update'> {
  core: Core;
  book: BookName;
  has(item: Item): boolean;
  room: number;
  add(item: Item): void;
}

/** Practice's questions, a round at a time, to pick from. */
export function Generated({ core, book, params, update, has, room, add }: Props) {
  const { generated: words, full } = useWords();
  const { number: numbered, year } = useQuestionWords();
  const reader = new ParamReader(params);
  const source = readSource(core, reader, book);
  const round = roundOf(core, source);
  const first = round[0]?.number ?? 1;
  return (
    <div class="stack tight">
      <div class="options">
        <SourceChooser {...{ core, source, book, params, update }} />
      </div>
      <BadValues values={reader.bad} update={update} />
      {room === 0 && <Notice>{full(limits.questions, room)}</Notice>}
      <ol class="listed" start={first} data-testid="preview">
        {round.map((each) => {
          const { topic, seed, level, number } = each;
          const item = { topic, seed, level, number };
          const question = ask(core, each);
          const isIdle = has(item) || room === 0;
          return (
            <li key={number}>
              {question.givens.year && <p class="hint">{year(question.givens.year)}</p>}
              <Prompt question={question} />
              <div class="options">
                <Key question={question} />
                <button
                  type="button"
                  aria-label={`${has(item) ? words.added : words.add} ${numbered(number)}`}
                  aria-disabled={isIdle}
                  onClick={() => isIdle || add(item)}
                >
                  {has(item) ? words.added : words.add}
                </button>
              </div>
            </li>
          );
        })}
      </ol>
      {source.topic !== 'exam' && (
        <div class="options">
          {first > 1 && (
            <button type="button" onClick={() => update({ question: first - round.length })}>
              {words.earlier}
            </button>
          )}
          <button type="button" onClick={() => update({ question: first + round.length })}>
            {words.later}
          </button>
        </div>
      )}
    </div>
  );
}
