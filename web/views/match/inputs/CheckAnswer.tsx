import { useMemo } from 'preact/hooks';
import { openProblem } from '#api/match/core.ts';
import { type Check, checks } from '#api/practice/core.ts';
import { borrow, withText } from '#api/text.ts';
import { Diagnosis, wrongCell } from '../../../parts/marking/Diagnosis.tsx';
import type { Engine } from '../../../platform/engine.ts';
import type { Update } from '../../../platform/state/params.ts';
import { failable } from '../../../platform/work/failure.ts';
import { TextField } from '../../../ui/TextField.tsx';
import type { MatchState, Search } from '../state.ts';
import { useWords } from '../words/words.ts';

/** Nothing if the problem itself is refused, which the view reports. */
function verdictOn({ core }: Engine, search: Search, check: Check, answer: string) {
  if (answer.trim() === '' || search.pattern === '') return undefined;
  const verdict = failable(() =>
    borrow(
      openProblem(
        core,
        check.startsWith('count') ? search.text : '',
        search.pattern,
        check.startsWith('count') ? search : { base: search.base },
      ),
      (problem) =>
        withText(core, answer, (typed) => core.checkAnswer(problem, checks.indexOf(check), typed)),
    ),
  );
  return 'failure' in verdict ? undefined : verdict;
}

export function CheckAnswer({
  engine,
  state,
  check,
  update,
}: {
  engine: Engine;
  state: MatchState;
  check: Check;
  update: Update;
}) {
  const words = useWords().check;
  const { text, pattern, base, pos, all, stopEarly, answer } = state;
  const search = useMemo(
    () => ({ text, pattern, base, pos, all, stopEarly }),
    [text, pattern, base, pos, all, stopEarly],
  );
  const verdict = useMemo(
    () => verdictOn(engine, search, check, answer),
    [engine, search, check, answer],
  );
  const example = check.startsWith('count') ? words.countExample : words.rowExample;

  function change(what: Check, typed: string): void {
    const isRow = !what.startsWith('count');
    // A row is no answer to a count.
    const kept = isRow === check.startsWith('count') ? '' : typed;
    update({
      check: what,
      answer: kept,
      cell: isRow && wrongCell(verdictOn(engine, search, what, kept), what, base),
    });
  }

  return (
    <div class="stack tight screen-only">
      <div class="options">
        <select
          aria-label={words.what}
          value={check}
          onChange={(event) => change(event.currentTarget.value as Check, answer)}
        >
          {checks.map((each) => (
            <option key={each} value={each}>
              {words.names[each]}
            </option>
          ))}
        </select>
      </div>
      <TextField
        label={words.answer}
        detail={example}
        value={answer}
        onChange={(typed) => change(check, typed)}
      />
      <div role="status">
        {verdict && (
          <Diagnosis {...{ verdict, base, example }} nextval={check.endsWith('nextval')} />
        )}
      </div>
    </div>
  );
}
