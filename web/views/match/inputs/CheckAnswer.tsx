import { useMemo } from 'preact/hooks';
import type { Core } from '#api/instantiate.ts';
import { isAdded } from '#api/match/algorithms.ts';
import { openProblem } from '#api/match/core.ts';
import type { TableKind } from '#api/names.ts';
import { borrow, withText } from '#api/text.ts';
import { homeOf } from '../../../algorithms/index.ts';
import type { Search } from '../../../algorithms/solution.ts';
import { Diagnosis, wrongCell } from '../../../parts/marking/Diagnosis.tsx';
import { PassByPass } from '../../../parts/marking/PassByPass.tsx';
import type { Engine } from '../../../platform/engine.ts';
import type { Update } from '../../../platform/state/params.ts';
import { useSame } from '../../../platform/work/changed-fields.ts';
import { failable } from '../../../platform/work/failure.ts';
import { Key } from '../../../questions/Prompt.tsx';
import { useQuestionWords } from '../../../questions/words.tsx';
import { Disclose } from '../../../ui/controls.tsx';
import { TextField } from '../../../ui/TextField.tsx';
import { type Check, checks, type MatchState, partsOf, searchOf } from '../state.ts';
import { useWords } from '../words/words.ts';

/** `posed` is given where no card states the key. Nothing if the problem is refused, which the view reports. */
function judged(core: Core, search: Search, check: Check, answer: string) {
  const { text, pattern, base, convention } = search;
  const { topic, algorithm } = partsOf(check);
  const isPosed = topic === 'mismatch' || topic === 'slide';
  if (pattern === '' || (answer.trim() === '' && !isPosed)) return undefined;
  const asked = { topic, algorithm: algorithm ?? 'kmp', convention };
  const open = () =>
    algorithm && topic !== 'slide'
      ? openProblem(core, text, pattern, search)
      : openProblem(core, '', pattern, { base });
  const found = failable(() =>
    borrow(open(), (problem) =>
      withText(core, answer, (typed) =>
        isPosed
          ? core.posedQuestion(problem, asked, typed)
          : core.checkAnswer(problem, asked, typed),
      ),
    ),
  );
  if ('failure' in found) return undefined;
  if ('grade' in found) return { verdict: found };
  if ('error' in found) return { unaskable: found.error.code };
  return { verdict: answer.trim() === '' ? undefined : found.value.verdict, posed: found.value };
}

interface Props {
  engine: Engine;
  m: number;
  state: MatchState;
  check: Check;
  update: Update;
}

export function CheckAnswer({ engine: { core }, m, state, check, update }: Props) {
  const allWords = useWords();
  const words = allWords.check;
  const questionWords = useQuestionWords();
  const { base, answer, reveal } = state;
  const search = useSame(searchOf(state));
  const found = useMemo(() => judged(core, search, check, answer), [core, search, check, answer]);
  const verdict = found?.verdict;
  const offered = checks.filter((each) => {
    const { algorithm } = partsOf(each);
    if (algorithm && isAdded(algorithm)) return each === check || state.added.includes(algorithm);
    return state.hasNext || !each.includes('next');
  });
  const { topic, algorithm } = partsOf(check);
  const { number, pair } = questionWords.forms;
  const rowExample = check === 'lps' ? words.lpsExample : words.rowExample;
  const example = !algorithm ? rowExample : topic === 'mismatch' ? pair : number;
  const isCount = topic === 'count' || topic === 'passes';

  function nameOf(what: Check): string {
    const { topic, algorithm } = partsOf(what);
    if (!algorithm) return words.row(topic as TableKind);
    const { name, count } = allWords.algorithm(algorithm);
    return topic === 'count' ? count : words.of(questionWords.topics[topic], name);
  }

  function change(what: Check, typed: string): void {
    const to = partsOf(what);
    // An answer stays only for a question of its own kind.
    const left = (to.algorithm || algorithm) && to.topic !== topic ? '' : typed;
    const given = to.algorithm ? undefined : judged(core, search, what, left)?.verdict;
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
        detail={topic === 'mismatch' ? words.pairExample : example}
        value={answer}
        onChange={(typed) => change(check, typed)}
      />
      <div class="stack tight" role="status">
        {found?.unaskable && <p class="diagnosis">{questionWords.unaskable[found.unaskable]}</p>}
        {verdict && (
          <Diagnosis
            {...{ verdict, base, example }}
            table={
              algorithm
                ? (homeOf(algorithm, state).fallback?.table ?? 'next')
                : (check as TableKind)
            }
            advice=""
          />
        )}
        {reveal && found?.posed && <Key question={found.posed} />}
      </div>
      {isCount && algorithm && verdict?.grade === 'wrong' && (
        <PassByPass key={check} {...{ core, search, algorithm, topic }} />
      )}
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
