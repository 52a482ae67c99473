import { useMemo } from 'preact/hooks';
import type { VirusNotice } from '#api/virus/types.ts';
import { FailureNotice } from '../../parts/files/controls.tsx';
import { excerpt } from '../../platform/i18n/format.ts';
import { type Params, RangeCheck } from '../../platform/state/params.ts';
import type { View, ViewProps } from '../../platform/view.ts';
import { useJob } from '../../platform/work/use-job.ts';
import { Quoted } from '../../ui/Character.tsx';
import { runningText } from '../../ui/glyph.ts';
import { BadValues, Notice } from '../../ui/Notice.tsx';
import { Working } from '../../ui/Working.tsx';
import { CaseCards } from './CaseCards.tsx';
import { CasesCard } from './CasesCard.tsx';
import { Inputs } from './Inputs.tsx';
import { postable, virusJob } from './job.ts';
import { caseSheet, cellsOf } from './sheet.ts';
import { afterNewInput, readVirusState, virusParams, withRole } from './state.ts';
import { useCases } from './use-cases.ts';
import { useWords } from './words.tsx';

const remarksShown = 8;

function Remarks({ remarks, count }: { remarks: VirusNotice[]; count: number }) {
  const words = useWords();
  // These question the results, and so are not left out for a run of comments.
  const isGrave = ({ kind }: VirusNotice) =>
    ['wrong-count', 'unused-column', 'other-verdict', 'other-header'].includes(kind);
  const shown = [false, true].flatMap((grave) =>
    remarks.filter((it) => isGrave(it) === grave).slice(0, remarksShown),
  );
  const sentences = shown.map((remark) => words.remark(remark, count));
  if (shown.length < remarks.length)
    sentences.push(words.moreRemarks(remarks.length - shown.length));
  return remarks.length > 0 ? (
    <Notice>
      {sentences.map((sentence) => (
        <span class="remark">{sentence}</span>
      ))}
    </Notice>
  ) : null;
}

function VirusView({ engine, params, update, panels, notices, open }: ViewProps) {
  const words = useWords();
  const { state, bad } = readVirusState(params);
  const { virus, dna, batch } = state;
  const inBatch = state.mode === 'batch';
  const texts = useMemo(
    () => (inBatch ? { batch: postable(batch) } : { dna: postable(dna), virus: postable(virus) }),
    [inBatch, batch, virus, dna],
  );
  const [virusColumn, dnaColumn] = (['virus', 'dna'] as const).map((role) =>
    inBatch && state.columns ? state.columns.indexOf(role) + 1 : undefined,
  );
  const input = useMemo(
    () => ({ ...texts, virusColumn, dnaColumn }),
    [texts, virusColumn, dnaColumn],
  );
  const { last, running: screeningRuns } = useJob(engine, virusJob, input);
  const output = last?.output;
  const screening = output && 'parts' in output ? output : undefined;
  const read = useCases(screening);
  const cases = read === 'unreadable' ? undefined : read;
  const running = screeningRuns || (screening !== undefined && !read);

  const count = cases?.count ?? 0;
  const ranges = new RangeCheck();
  const selected = (ranges.within('case', state.case, { min: 1, max: count }) ?? 1) - 1;
  if (cases && !running) bad.push(...ranges.bad);
  const sheet = cases && screening && caseSheet(cases, screening, state.columns);
  const inDoubt = Boolean(sheet?.inDoubt);
  const one = useMemo(
    () => (cases?.count && !inDoubt ? cases.at(selected) : undefined),
    [cases, inDoubt, selected],
  );
  const fault = one && cases?.fault(selected);
  const names =
    sheet && one
      ? cellsOf(sheet, selected, one).filter((cell, k) => cell && sheet.roles[k] === 'name')
      : [];
  const listed = inBatch || count > 1;

  return (
    <div class="stack">
      {panels.includes('input') ? (
        <Inputs {...{ engine, state, update }} />
      ) : (
        one && (
          <p class="input-summary">
            {(['virus', 'dna'] as const).map((side) => (
              <span key={side}>
                {words.inputs[side]} = <Quoted text={excerpt(one[side], 80)} />
              </span>
            ))}
          </p>
        )
      )}
      {notices}
      <BadValues values={bad} update={update} />
      {output && 'failure' in output && !running && (
        <FailureNotice failure={output.failure} own={words.failures} />
      )}
      {read === 'unreadable' && <Notice error>{words.noRoom}</Notice>}
      {running && <Working />}
      {screening && sheet && (
        <div class="stack results" aria-busy={running}>
          {!inDoubt && <Remarks remarks={screening.remarks} count={count} />}
          {count === 0 && <Notice>{words.noCases}</Notice>}
          {count > 0 && (inDoubt || (listed && panels.includes('tables'))) && (
            <CasesCard
              {...{ sheet, selected }}
              select={(offset) => update({ case: offset + 1, step: undefined })}
              pick={(column, role) => update(withRole(sheet.roles, column, role))}
            />
          )}
          {fault && <Notice error>{words.fault(fault, inBatch)}</Notice>}
          {one && !fault && (
            <CaseCards
              {...{ engine, one, state, update, panels, open }}
              title={[
                words.result.title(listed ? selected + 1 : undefined),
                ...(listed ? names : []),
              ]
                .map((it) => runningText(excerpt(it, 24)))
                .join(' · ')}
            />
          )}
        </div>
      )}
    </div>
  );
}

export const virusView: View = {
  name: 'virus',
  title: { zh: '病毒检测', en: 'Virus detection' },
  tab: { zh: '病毒检测', en: 'Virus' },
  params: virusParams,
  useLabels() {
    const { inputs, table, steps } = useWords();
    return { mode: inputs.mode, columns: table.columnRoles, case: table.case, step: steps.slider };
  },
  cursors: [...Object.keys(afterNewInput), 'columns'],
  opensOn(params): Params {
    const { mode, virus, dna, batch } = readVirusState(params).state;
    return mode === 'batch' ? { batch } : { virus, dna };
  },
  panels: ['input', 'tables', 'result', 'steps'],
  job: virusJob,
  Component: VirusView,
};
