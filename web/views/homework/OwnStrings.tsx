import { useContext } from 'preact/hooks';
import type { Core } from '#api/instantiate.ts';
import { comparedAlgorithms } from '#api/match/algorithms.ts';
import { homeOf } from '../../algorithms/index.ts';
import { type BookName, books } from '../../platform/book.ts';
import { excerpt } from '../../platform/i18n/format.ts';
import { LangContext } from '../../platform/i18n/lang.ts';
import { Key, Prompt } from '../../questions/Prompt.tsx';
import { isTable, type Own, ownTopics } from '../../questions/question.ts';
import { topicName } from '../../questions/wording.ts';
import { useQuestionWords } from '../../questions/words.tsx';
import { Quoted } from '../../ui/Character.tsx';
import { Check, Segments } from '../../ui/controls.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { isCount, looksParted, type OwnForm, ownQuestions, stringsIn } from './own-strings.ts';
import { faultIn, limits, questionIn } from './set.ts';
import { useWords } from './words/words.ts';

interface Props {
  core: Core;
  book: BookName;
  form: OwnForm;
  setForm(form: OwnForm): void;
  /** Whether the set has it already. */
  has(own: Own): boolean;
  /** For so many more questions. */
  room: number;
  /** The question that these are to replace. */
  edited: { number: number; cancel(): void } | undefined;
  add(questions: Own[]): void;
}

export function OwnStrings({ core, book, form, setForm, has, room, edited, add }: Props) {
  const { own: words, full } = useWords();
  const lang = useContext(LangContext);
  const questionWords = useQuestionWords();
  const notation = books[book];
  // A book without next is not offered it, unless it is in use.
  const asks = ownTopics.filter(
    (it) => notation.hasNext || !it.startsWith('next') || form.asks.includes(it),
  );
  const algorithms = comparedAlgorithms.filter(
    (it) => notation.hasNext || it !== 'nextval' || it === form.algorithm,
  );
  const made = ownQuestions(form);
  const fresh = made?.filter((own) => !has(own)) ?? [];
  const fits = fresh.length <= room;
  const shown = (fits ? fresh : []).map((own) => {
    const fault = faultIn(core, own);
    return { own, fault, question: fault ? undefined : questionIn(core, book, own) };
  });
  const sound = shown.flatMap(({ own, fault }) => (fault ? [] : own));
  const endMatters = form.stopEarly
    ? form.asks.some(isCount)
    : shown.some(
        ({ own, question }) =>
          question &&
          isCount(own.ask) &&
          question.key !== questionIn(core, book, { ...own, stopEarly: true }).key,
      );
  const faults = { ...questionWords.unaskable, ...words.faults(limits) };

  return (
    <div class="stack tight">
      <TextField
        label={words.text(notation.S)}
        detail={words.textHint}
        lines={1}
        value={form.texts}
        onChange={(texts) => setForm({ ...form, texts })}
      />
      <TextField
        label={words.pattern(notation.T)}
        detail={words.patternHint}
        lines={1}
        value={form.patterns}
        onChange={(patterns) => setForm({ ...form, patterns })}
      />
      <fieldset class="options" aria-label={words.ask}>
        <b>{words.ask}</b>
        {asks.map((ask) => (
          <Check
            key={ask}
            checked={form.asks.includes(ask)}
            onChange={(checked) =>
              setForm({
                ...form,
                asks: asks.filter((it) => (it === ask ? checked : form.asks.includes(it))),
              })
            }
          >
            {topicName(questionWords, ask, notation)}
          </Check>
        ))}
      </fieldset>
      {!form.asks.every(isTable) && (
        <div class="options">
          <b>{words.algorithm}</b>
          <Segments
            label={words.algorithm}
            options={algorithms.map(
              (it) => [it, it === 'bf' ? 'BF' : homeOf(it, notation).words[lang].name] as const,
            )}
            value={form.algorithm}
            onChange={(algorithm) => setForm({ ...form, algorithm })}
          />
        </div>
      )}
      {endMatters && (
        <Check checked={form.stopEarly} onChange={(stopEarly) => setForm({ ...form, stopEarly })}>
          {words.stopEarly}
        </Check>
      )}
      <div class="options">
        <button
          type="button"
          class="primary"
          aria-disabled={sound.length === 0}
          onClick={() => sound.length > 0 && add(sound)}
        >
          {edited ? words.replace(edited.number) : words.add(sound.length)}
        </button>
        {edited && (
          <button type="button" onClick={edited.cancel}>
            {words.cancel}
          </button>
        )}
        <span class="hint" role="status">
          {made?.length === 0 ? words.start : made && fresh.length === 0 && words.allIn}
        </span>
      </div>
      {!made && <Notice error>{words.unpaired}</Notice>}
      {stringsIn(form)?.inOneBox && <Notice>{words.inOneBox}</Notice>}
      {fresh.some(({ pattern }) => looksParted(pattern)) && <Notice>{words.parted}</Notice>}
      {!fits && <Notice error>{full(limits.questions, room)}</Notice>}
      <ul class="listed" data-testid="preview">
        {shown.map(({ own, fault, question }) => (
          <li key={JSON.stringify(own)}>
            {question && <Prompt question={question} />}
            {question && <Key question={question} />}
            {fault && (
              <p class="fault">
                <Quoted text={excerpt(own.pattern, 20)} /> ·{' '}
                <b>{topicName(questionWords, own.ask, notation)}</b>
                <br />
                {faults[fault]}
              </p>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}
