import { type Finding, isMain, moduleName, type Obstacle, type Repair } from '#api/code/types.ts';
import { Saying, useBench } from './bench.tsx';
import { crashOf } from './crash.ts';
import { Faulty } from './Faulty.tsx';
import type { Checked } from './kit/job.ts';
import {
  JobQuestion,
  LanguageChoice,
  ProblemChoice,
  ReadingLine,
  ResetReading,
} from './Reading.tsx';
import { TrySet } from './TrySet.tsx';

const signs = { faulty: '✗', 'no-fault': '✓', unjudged: '?' };

/** The longest string that judges commonly give. */
const judgeLength = 1_000_000;
const mostUnfolded = 3;

/** Saying what the function is for settles these. */
const unclear: Obstacle['code'][] = [
  'no-reading',
  'other-job',
  'helper',
  'fixed-strings',
  'guarded',
];
/** A stated reading can lead to these. */
const unmet: Obstacle['code'][] = ['no-reading', 'no-such-function', 'nothing-found'];
/** The code may be sound, but the checker cannot run it. */
const outOfReach = /^(other-language|unsupported|undefined-function|unknown-type|too-|source-)/;

function Sound({ finding: { tried, slow, remarks } }: { finding: Finding }) {
  const {
    words: { verdict: words, phrases, at },
    update,
  } = useBench();
  return (
    <>
      {tried && <p>{words.tried(tried)}</p>}
      {slow && (
        <div class="verdict stack tight" data-testid="slow">
          <p>
            <b>{words.slow}</b>
            {words.slowBecause(slow)}
          </p>
          <p>
            <Saying said={words.slowOn(slow, judgeLength / (slow.text ?? slow.pattern).length)} />
          </p>
          <div class="options">
            <button
              type="button"
              onClick={() =>
                update({ text: slow.text, pattern: slow.pattern, step: undefined }, 'new-entry')
              }
            >
              {words.trySlow}
            </button>
          </div>
        </div>
      )}
      {remarks.length > 0 && (
        <ul class="hint remarks">
          {remarks.map((remark) => (
            <li>
              <Saying said={at(remark.line, phrases.remark(remark))} />
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

function Repairs({ repairs }: { repairs: Repair[] }) {
  const { editor, phrases, at } = useBench().words;
  if (repairs.length === 0) return null;
  return (
    <details class="verdict" data-testid="repairs" open={repairs.length <= mostUnfolded}>
      <summary>
        {editor.repairs(
          repairs.length,
          repairs.every(({ code }) => code === 'fixed-string'),
        )}
      </summary>
      <ul class="remarks">
        {repairs.map((repair) => (
          <li>
            <Saying said={at(repair.line, phrases.repair(repair))} />
          </li>
        ))}
      </ul>
    </details>
  );
}

export function Verdict({ report, finding }: Checked) {
  const {
    words: { verdict: words, judge, phrases, at },
    state,
    update,
  } = useBench();
  const { verdict, obstacle, fault } = finding ?? report;
  const crash = crashOf(finding);
  const program = report.functions.find(({ name }) => isMain(name));
  const isUnheld =
    report.verdict === 'no-fault' && program?.verdict === 'no-fault' && !program.reading?.problem;
  // A fragment need not have its headers, but a judge compiles a program as it stands.
  const isSubmitted = finding?.reading?.submission && isMain(finding.name);
  const isAsked =
    obstacle && unclear.includes(obstacle.code) && !state.reading.job && !state.reading.problem;
  const wasRun = report.functions.length > 0 || state.reading.problem !== undefined;
  const nameOf = ({ name }: Finding) => (name === moduleName ? words.module : name);
  const headline =
    verdict === 'unjudged' || !finding
      ? words.unjudged(finding?.name)
      : fault
        ? words.wrong(finding.name, fault, finding.reading?.job)
        : words.right(finding.name);
  return (
    <section
      class="card stack tight code-verdict"
      aria-label={words.label}
      data-testid="code-verdict"
      data-verdict={verdict}
      tabIndex={-1}
    >
      <div role="status">
        <h2 class={verdict}>
          <span class="sign" aria-hidden="true">
            {signs[verdict]}{' '}
          </span>
          <Saying said={headline} />
        </h2>
      </div>
      {verdict === 'faulty' && fault && finding && <Faulty {...{ report, finding, fault }} />}
      {verdict === 'no-fault' && finding && <Sound finding={finding} />}
      {verdict === 'unjudged' && obstacle && (
        <p>
          {crash && words.crashed}
          <Saying
            said={
              crash
                ? at(crash.line, words.does(phrases.fault(crash)))
                : at(obstacle.line, phrases.obstacle(obstacle))
            }
          />
        </p>
      )}
      {verdict === 'unjudged' && finding && isAsked && <JobQuestion finding={finding} />}
      <Repairs repairs={report.repairs.filter(({ code }) => isSubmitted || code !== 'header')} />
      {verdict !== 'unjudged' && finding && (
        <ReadingLine finding={finding} language={report.language} />
      )}
      {obstacle && unmet.includes(obstacle.code) && !state.reading.problem && <ResetReading />}
      {isUnheld && !state.reading.job && <p class="hint">{judge.unheld}</p>}
      <div class="options hint settings">
        {wasRun && !state.reading.job && <ProblemChoice />}
        {verdict === 'unjudged' && (!finding || state.language) && (
          <LanguageChoice language={state.language} />
        )}
      </div>
      {verdict === 'unjudged' && obstacle && <TrySet isOpen={outOfReach.test(obstacle.code)} />}
      {report.functions.length > (finding ? 1 : 0) && (
        <fieldset class="options functions" aria-label={words.others}>
          {report.functions.slice(0, 12).map((each) => (
            <button
              type="button"
              class={`code ${each.verdict}`}
              aria-pressed={each === finding}
              aria-label={`${nameOf(each)}: ${words.names[each.verdict]}`}
              title={words.names[each.verdict]}
              onClick={() => update({ inspect: each.name, step: undefined })}
            >
              <span class="sign">{signs[each.verdict]}</span> {nameOf(each)}
            </button>
          ))}
        </fieldset>
      )}
    </section>
  );
}
