// What goes wrong, beside what is right, and why where that is known.
import { type Fault, type Finding, isMain, isTable, type Report } from '#api/code/types.ts';
import { Scroller } from '../../ui/Scroller.tsx';
import { Saying, useBench } from './bench.tsx';
import { JudgeInput, Outputs } from './JudgeCase.tsx';
import type { Said } from './words/said.ts';
import type { Words } from './words/words.ts';

function Entries({ fault: { pattern, got = [], expected = [] } }: { fault: Fault }) {
  const words = useBench().words.verdict;
  // Some tables have no entry for the first character.
  const letters = Array.from(pattern).slice(pattern.length - expected.length);
  const row = (label: string, values: (number | null)[], look: string) => (
    <tr>
      <th scope="row">{label}</th>
      {letters.map((_, k) => (
        <td class={got[k] === expected[k] ? undefined : look}>{values[k] ?? '?'}</td>
      ))}
    </tr>
  );
  return (
    <Scroller label={words.label}>
      <table class="values" translate={false}>
        <tbody>
          <tr class="characters">
            <th scope="row">{words.pattern}</th>
            {letters.map((letter) => (
              <td>{letter}</td>
            ))}
          </tr>
          {row(words.yours, got, 'wrong-entry')}
          {row(words.expected, expected, 'right-entry')}
        </tbody>
      </table>
    </Scroller>
  );
}

/** A faulty function that this one may rely on: a table for a search, and anything for main. */
function faultBeneath({ functions }: Report, { name, reading }: Finding): string | undefined {
  const isBeneath = (other: Finding) =>
    isMain(name) ||
    (reading && !isTable(reading.job) && other.reading && isTable(other.reading.job));
  return functions.find((it) => it.verdict === 'faulty' && it.name !== name && isBeneath(it))?.name;
}

function causeOf(fault: Fault, { verdict: words, phrases, at, marked }: Words): Said {
  const { kind, slip, signSlip, line, exception, judge } = fault;
  if (judge?.followsCase) return at(undefined, phrases.followsCase);
  const overrun =
    kind === 'out-of-bounds' && !exception ? at(undefined, phrases.overrun(fault)) : [];
  if (signSlip) return [...at(signSlip.line, phrases.signSlip(signSlip.value)), ...overrun];
  if (slip)
    return [...marked(phrases.slips[slip.code]), ...(slip.line ? words.fallsAt(slip.line) : [])];
  return kind === 'wrong-answer' ? words.parts(line) : overrun;
}

export function Faulty({
  report,
  finding,
  fault,
}: {
  report: Report;
  finding: Finding;
  fault: Fault;
}) {
  const job = finding.reading?.job;
  const beneath = faultBeneath(report, finding);
  const { words: all, state } = useBench();
  const { verdict: words, phrases, at } = all;
  const { kind, line, expected, from } = fault;
  const isWrong = kind === 'wrong-answer';
  const printed = fault.judge?.output === undefined ? undefined : fault.judge;
  // A table's fault may show in what the whole program prints.
  const judge =
    fault.judge ??
    report.functions.find((it) => it.verdict === 'faulty' && isMain(it.name))?.fault?.judge;
  // A book's function may do a judge's job by chance.
  const isForJudge =
    state.reading.problem !== undefined || report.functions.some((it) => it.reading?.submission);
  const hasWords = printed && fault.got?.includes(null);
  return (
    <>
      {printed ? (
        <Outputs judge={printed} />
      ) : isWrong && job && isTable(job) ? (
        <Entries fault={fault} />
      ) : (
        <dl class="facts">
          <dt>{words.yours}</dt>
          <dd class={isWrong ? 'code' : undefined}>
            {isWrong ? (
              phrases.answer(fault.got, job, '?')
            ) : (
              <Saying said={at(line, words.does(phrases.fault(fault)))} />
            )}
          </dd>
          {job && <dt>{words.expected}</dt>}
          {job && <dd class="code">{phrases.answer(expected, job)}</dd>}
        </dl>
      )}
      <p data-testid="cause">
        {from && words.skipping(from)}
        {!printed && fault.got?.includes(null) && words.unset}
        {hasWords ? (
          all.judge.hasWords
        ) : (
          <Saying said={beneath ? words.follows(beneath) : causeOf(fault, all)} />
        )}
      </p>
      {judge && <JudgeInput judge={judge} isOpen={isForJudge} />}
    </>
  );
}
