// The teacher builds a set, and sees each answer.
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Core } from '#api/instantiate.ts';
import { BookChooser } from '../../parts/book/BookChooser.tsx';
import { books } from '../../platform/book.ts';
import { useKept } from '../../platform/kept.ts';
import type { ViewProps } from '../../platform/view.ts';
import { Key, Prompt } from '../../questions/Prompt.tsx';
import type { Own, Question } from '../../questions/question.ts';
import { Card } from '../../ui/Card.tsx';
import { Segments } from '../../ui/controls.tsx';
import { focusSoon } from '../../ui/focus.ts';
import { Notice } from '../../ui/Notice.tsx';
import { Generated } from './Generated.tsx';
import { OwnStrings } from './OwnStrings.tsx';
import { type OwnForm, spelledOut, suitedTo } from './own-strings.ts';
import { ShortField } from './ShortField.tsx';
import { type HomeworkSet, type Item, isOwn, limits, markTimes, questionsOf } from './set.ts';
import { useWords } from './words/words.ts';

interface Props extends Pick<ViewProps, 'params' | 'update'> {
  core: Core;
  set: HomeworkSet;
  onChange(set: HomeworkSet): void;
}

const origins = ['own', 'generated'] as const;
const blankForm: OwnForm = {
  texts: '',
  patterns: '',
  asks: ['next'],
  algorithm: 'kmp',
  stopEarly: false,
};

export function Editor({ core, params, update, set, onChange }: Props) {
  const words = useWords().editor;
  const { book, questions } = set;
  const [origin, setOrigin] = useKept<(typeof origins)[number]>('homework origin', 'own');
  const [typed, setForm] = useKept('homework form', blankForm);
  /** As JSON, which still finds it after the others have moved. */
  const [edited, setEdited] = useKept('homework edited', '');
  const [removed, setRemoved] = useState<{ item: Item; at: number; from: string } | undefined>(
    undefined,
  );
  const asJson = questions.map((it) => JSON.stringify(it));
  const editedAt = asJson.indexOf(edited);
  const posed = useMemo(() => questionsOf(core, set), [core, set]);
  const form = editedAt < 0 ? suitedTo(books[book], typed) : typed;
  const root = useRef<HTMLDivElement>(null);

  function spliced(at: number, count: number, ...items: Item[]): Item[] {
    const changed = [...questions.slice(0, at), ...items, ...questions.slice(at + count)];
    onChange({ ...set, questions: changed });
    return changed;
  }
  function edit(own: Own): void {
    const { ask, algorithm, text, pattern, stopEarly = false } = own;
    setForm({
      texts: spelledOut(text),
      patterns: spelledOut(pattern),
      asks: [ask],
      algorithm,
      stopEarly,
    });
    setOrigin('own');
    setEdited(JSON.stringify(own));
    focusSoon(root, '.adding textarea', 'center');
  }
  /** Stands where the question was. */
  const undoAt = (at: number) =>
    removed?.at === at &&
    removed.from === JSON.stringify(questions) && (
      <Notice
        action={{ label: words.undo, run: () => spliced(at, 0, removed.item), takesFocus: true }}
      >
        {words.removed(at + 1)}
      </Notice>
    );
  const has = (item: Item) => ![-1, editedAt].includes(asJson.indexOf(JSON.stringify(item)));
  const room = limits.questions - questions.length;

  return (
    <div ref={root} class="stack">
      <div class="card stack tight">
        <ShortField
          label={words.title}
          limit={limits.title}
          value={set.title}
          onChange={(title) => onChange({ ...set, title })}
        />
        <div class="options">
          <BookChooser notation={books[book]} onChoose={(book) => onChange({ ...set, book })} />
          <span class="options">
            {words.marks}
            <Segments
              label={words.marks}
              options={markTimes.map((each) => [each, words.markTimes[each]] as const)}
              value={set.marks}
              onChange={(marks) => onChange({ ...set, marks })}
            />
          </span>
        </div>
      </div>
      <div class="answers uneven">
        <Card title={words.add} class="adding">
          <Segments
            label={words.add}
            options={origins.map((each) => [each, words.origins[each]] as const)}
            value={origin}
            onChange={setOrigin}
          />
          {origin === 'own' ? (
            <OwnStrings
              {...{ core, book, form, setForm, has }}
              room={room + Number(editedAt >= 0)}
              edited={
                editedAt >= 0 ? { number: editedAt + 1, cancel: () => setEdited('') } : undefined
              }
              add={(items) => {
                if (editedAt < 0) spliced(questions.length, 0, ...items);
                else spliced(editedAt, 1, ...items);
                setEdited('');
              }}
            />
          ) : (
            <Generated
              {...{ core, book, params, update, has, room }}
              add={(item) => spliced(questions.length, 0, item)}
            />
          )}
        </Card>
        <Card title={words.questions(questions.length)}>
          {undoAt(0)}
          {questions.length === 0 && <p class="hint">{words.none}</p>}
          <ol class="listed" data-testid="set">
            {questions.map((item, k) => {
              const question = posed[k] as Question;
              const action = (name: keyof typeof words.actions, run: () => void) => (
                <button
                  type="button"
                  class="quiet"
                  aria-label={words.actionOn(words.actions[name], k + 1)}
                  onClick={run}
                >
                  {words.actions[name]}
                </button>
              );
              const before = questions[k - 1];
              return (
                <li key={asJson[k]}>
                  <Prompt question={question} />
                  <div class="options">
                    <Key question={question} />
                    {isOwn(item) && action('edit', () => edit(item))}
                    {before && action('up', () => spliced(k - 1, 2, item, before))}
                    {action('remove', () =>
                      setRemoved({ item, at: k, from: JSON.stringify(spliced(k, 1)) }),
                    )}
                  </div>
                  {undoAt(k + 1)}
                </li>
              );
            })}
          </ol>
          {questions.length > 0 && (
            <button type="button" class="primary" onClick={() => update({ mode: 'hand-out' })}>
              {words.onward}
            </button>
          )}
        </Card>
      </div>
    </div>
  );
}
