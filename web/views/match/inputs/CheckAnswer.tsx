import { useMemo } from 'preact/hooks';
import { isAdded } from '#api/match/algorithms.ts';
import { openProblem } from '#api/match/core.ts';
import type { TableKind } from '#api/names.ts';
import { borrow, withText } from '#api/text.ts';
import { homes } from '../../../algorithms/index.ts';
import type { Search } from '../../../algorithms/solution.ts';
import { Diagnosis, wrongCell } from '../../../parts/marking/Diagnosis.tsx';
import type { Engine } from '../../../platform/engine.ts';
import type { Update } from '../../../platform/state/params.ts';
import { useSame } from '../../../platform/work/changed-fields.ts';
import { failable } from '../../../platform/work/failure.ts';
import { Disclose } from '../../../ui/controls.tsx';
import { TextField } from '../../../ui/TextField.tsx';
import { type Check, checks, countedBy, type MatchState, searchOf } from '../state.ts';
import { useWords } from '../words/words.ts';

/** Nothing if the problem itself is refused, which the view reports. */
function verdictOn({ core }: Engine, search: Search, check: Check, answer: string) {
  const { text, pattern, base } = search;
  if (answer.trim() === '' || pattern === '') return undefined;
  const algorithm = countedBy(check);
  const verdict = failable(() =>
    withText(core, answer, (typed) =>
      algorithm
        ? borrow(openProblem(core, text, pattern, search), (it) =>
            core.checkCount(it, algorithm, typed),
          )
        : borrow(openProblem(core, '', pattern, { base }), (it) =>
            core.checkRow(it, check as TableKind, typed),
          ),
    ),
  );
  return 'failure' in verdict ? undefined : verdict;
}

export function CheckAnswer({
  engine,
  state,
  check,
  m,
  update,
}: {
  engine: Engine;
  state: MatchState;
  check: Check;
  m: number;
  update: Update;
}) {
  const allWords = useWords();
  const words = allWords.check;
  const { base, answer, reveal } = state;
  const search = useSame(searchOf(state));
  const verdict = useMemo(
    () => verdictOn(engine, search, check, answer),
    [engine, search, check, answer],
  );
  const offered = checks.filter((each) => {
    const algorithm = countedBy(each);
    if (algorithm && isAdded(algorithm)) return each === check || state.added.includes(algorithm);
    return state.hasNext || !each.includes('next');
  });
  const counted = countedBy(check);
  const isCount = counted !== undefined;
  const example = isCount
    ? words.countExample
    : check === 'lps'
      ? words.lpsExample
      : words.rowExample;

  function nameOf(what: Check): string {
    const algorithm = countedBy(what);
    return algorithm ? allWords.algorithm(algorithm).count : words.row(what as TableKind);
  }

  function change(what: Check, typed: string): void {
    const isRow = !countedBy(what);
    // A row is no answer to a count.
    const left = isRow === isCount ? '' : typed;
    const given = isRow ? verdictOn(engine, search, what, left) : undefined;
    // The working gives an entry away, so it waits for the whole row.
    const isWhole = (given?.entries.length ?? 0) >= m;
    update({ check: what, answer: left, cell: isWhole && wrongCell(given, what, base) });
  }

  return (
    <div class="stack tight check-answer screen-only">
      <div class="options">
        <select
          aria-label={words.what}
          value={check}
          onChange={(event) => change(event.currentTarget.value as Check, answer)}
        >
          {offered.map((each) => (
            <option key={each} value={each}>
              {nameOf(each)}
            </option>
          ))}
        </select>
        <button type="button" onClick={() => update({ reveal: !reveal })}>
          {reveal ? words.cover : words.reveal}
        </button>
        {!reveal && <span class="hint">{words.covered}</span>}
      </div>
      <TextField
        label={words.answer}
        detail={example}
        value={answer}
        onChange={(typed) => change(check, typed)}
      />
      <div role="status">
        {verdict && (
          <Diagnosis
            {...{ verdict, base, example }}
            table={counted ? (homes[counted].fallback?.table ?? 'next') : (check as TableKind)}
            advice={words.countAdvice(verdict.tooHigh)}
          />
        )}
      </div>
    </div>
  );
}

export function CheckToggle({ state, update }: { state: MatchState; update: Update }) {
  const closed = { reveal: undefined, cell: undefined, build: undefined, 'build-step': undefined };
  return (
    <Disclose
      quiet
      open={state.check !== undefined}
      onToggle={(open) => update({ check: open && state.convention, ...closed })}
    >
      {useWords().check.title}
    </Disclose>
  );
}
