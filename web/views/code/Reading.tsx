// How a function was read, and the reader's corrections of that.
import { useState } from 'preact/hooks';
import {
  type Finding,
  isSearch,
  jobs,
  type Language,
  languageNames,
  languages,
  layouts,
  type Problem,
  problems,
  type StatedReading,
} from '#api/code/types.ts';
import { Disclose } from '../../ui/controls.tsx';
import { Saying, useBench } from './bench.tsx';
import { useOuterWords } from './outer-words.ts';
import { afterEdit, readingPatch } from './state.ts';

function useStating(): (reading?: StatedReading) => void {
  const { update } = useBench();
  return (reading) => update({ ...afterEdit, ...readingPatch(reading) });
}

export function JobQuestion({ finding: { name, reading } }: { finding: Finding }) {
  const words = useBench().words.reading;
  const state = useStating();
  const offered = jobs.filter((job) => !reading || isSearch(job) === isSearch(reading.job));
  return (
    <fieldset class="stack tight" data-testid="question">
      <legend>
        <b>
          <Saying said={words.question(name)} />
        </b>
      </legend>
      <div class="options">
        {offered.map((job) => (
          <button
            key={job}
            type="button"
            onClick={({ currentTarget }) => {
              // This button goes, and would take the focus with it.
              currentTarget.closest('section')?.focus({ preventScroll: true });
              state({ function: name, job });
            }}
          >
            {words.choice(job)}
          </button>
        ))}
      </div>
    </fieldset>
  );
}

interface ChoiceProps<T> {
  label: string;
  value: T | undefined;
  options: readonly T[];
  nameOf?(option: T): string | undefined;
  onChange(option: T): void;
}

function Choice<T>({ label, value, options, nameOf = String, onChange }: ChoiceProps<T>) {
  const { unset } = useBench().words.reading;
  return (
    <label class="number-field">
      {label}
      <select
        value={value === undefined ? -1 : options.indexOf(value)}
        onChange={(event) => onChange(options[Number(event.currentTarget.value)] as T)}
      >
        {value === undefined && (
          <option value={-1} disabled>
            {unset}
          </option>
        )}
        {options.map((option, k) => (
          <option value={k}>{nameOf(option)}</option>
        ))}
      </select>
    </label>
  );
}

export function LanguageChoice({ language }: { language: Language | undefined }) {
  const { update } = useBench();
  return (
    <Choice<Language>
      label={useOuterWords().labels.language}
      {...{ value: language, options: languages }}
      nameOf={(it) => languageNames[it]}
      onChange={(language) => update({ ...afterEdit, language })}
    />
  );
}

export function ProblemChoice() {
  const { words, state } = useBench();
  const restate = useStating();
  return (
    <Choice<Problem | ''>
      label={useOuterWords().labels.problem}
      {...{ value: state.reading.problem ?? '', options: ['', ...problems] }}
      nameOf={(it) => (it ? words.phrases.problem(it) : words.judge.unset)}
      onChange={(problem) => restate(problem ? { problem } : {})}
    />
  );
}

function Form({ finding: { name, reading }, language }: { finding: Finding; language: Language }) {
  const {
    words: { reading: words },
    state: { reading: given },
  } = useBench();
  const { labels } = useOuterWords();
  const state = useStating();
  const stated: StatedReading = (given.function ?? name) === name && !given.problem ? given : {};
  const job = stated.job ?? reading?.job;
  // To correct a part is to say that the job is the one shown.
  const correct = (part: StatedReading) => state({ ...stated, function: name, job, ...part });
  const strings = (reading?.bindings ?? []).filter(
    ({ role }) => role === 'text' || role === 'pattern',
  );
  const names = strings.flatMap((it) => it.name ?? []);
  const { base, firstIndex, overlap, layout } = reading ?? {};
  return (
    <div class="options">
      <Choice
        label={labels.job}
        {...{ value: job, options: jobs, nameOf: words.choice }}
        onChange={(job) =>
          correct({ job, base: undefined, firstIndex: undefined, overlap: undefined })
        }
      />
      {overlap !== undefined && (
        <Choice
          label={labels.overlaps}
          {...{ value: stated.overlap ?? overlap, options: [true, false] }}
          nameOf={(it) => words.overlaps[Number(it)]}
          onChange={(overlap) => correct({ overlap })}
        />
      )}
      {firstIndex !== undefined && (
        <Choice
          label={labels['first-index']}
          {...{ value: stated.firstIndex ?? firstIndex, options: [0, 1] }}
          onChange={(firstIndex) => correct({ firstIndex })}
        />
      )}
      {base !== undefined && (
        <Choice
          label={firstIndex === undefined ? labels['counts-from'] : words.firstValue}
          {...{ value: stated.base ?? base, options: firstIndex === undefined ? [0, 1] : [-1, 0] }}
          onChange={(base) => correct({ base })}
        />
      )}
      {names.length > 0 && (
        <Choice
          label={labels.layout}
          {...{ value: stated.layout ?? layout, options: layouts }}
          nameOf={(it) => words.layouts[it]}
          onChange={(layout) => correct({ layout })}
        />
      )}
      {names.length > 1 && (
        <Choice
          label={labels['pattern-name']}
          value={strings.find(({ role }) => role === 'pattern')?.name}
          options={names}
          onChange={(pattern) => correct({ pattern })}
        />
      )}
      <LanguageChoice language={language} />
    </div>
  );
}

export function ResetReading() {
  const { words, state } = useBench();
  const restate = useStating();
  if (!state.isStated) return null;
  return (
    <p class="hint">
      <button type="button" class="quiet" onClick={() => restate()}>
        {words.reading.reset}
      </button>
    </p>
  );
}

export function ReadingLine({ finding, language }: { finding: Finding; language: Language }) {
  const {
    words: { reading: words, verdict, judge, phrases },
    state,
  } = useBench();
  const [open, setOpen] = useState(false);
  const { name, reading, fault } = finding;
  const isStated =
    state.isStated && !state.reading.problem && (state.reading.function ?? name) === name;
  return (
    <>
      <p class="hint reading" data-testid="reading">
        {fault && verdict.smallest}
        {reading ? words.readAs(reading, isStated) : words.unknown}
        {reading?.problem && judge.fits(phrases.problem(reading.problem))}
        <Disclose quiet open={open} onToggle={setOpen}>
          {reading ? words.correct : words.state}
        </Disclose>
      </p>
      {open && (
        <div class="aside stack tight">
          {reading && <p class="hint">{words.given(reading)}</p>}
          <Form {...{ finding, language }} />
          <ResetReading />
        </div>
      )}
    </>
  );
}
