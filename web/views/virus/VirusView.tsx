import { useMemo } from 'preact/hooks';
import type { VirusNotice } from '#api/virus/types.ts';
import { FailureNotice } from '../../parts/files/controls.tsx';
import { excerpt } from '../../platform/i18n/format.ts';
import { type Params, RangeCheck } from '../../platform/state/params.ts';
import type { View, ViewProps } from '../../platform/view.ts';
import { useJob } from '../../platform/work/use-job.ts';
import { Quoted } from '../../ui/Character.tsx';
import { BadValues, Notice } from '../../ui/Notice.tsx';
import { Working } from '../../ui/Working.tsx';
import { CaseCards } from './CaseCards.tsx';
import { CasesCard } from './CasesCard.tsx';
import { Inputs } from './Inputs.tsx';
import { postable, virusJob } from './job.ts';
import { afterNewInput, readVirusState, virusParams } from './state.ts';
import { useCases } from './use-cases.ts';
import { useWords } from './words.tsx';

const remarksShown = 8;

function Remarks({ remarks, count }: { remarks: VirusNotice[]; count: number }) {
  const words = useWords();
  const isWrongCount = ({ kind }: VirusNotice) => kind === 'wrong-count';
  const shown = remarks.filter((remark, k) => k < remarksShown || isWrongCount(remark));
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
  const input = useMemo(
    () => (inBatch ? { batch: postable(batch) } : { dna: postable(dna), virus: postable(virus) }),
    [inBatch, batch, virus, dna],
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
  const one = useMemo(() => (cases?.count ? cases.at(selected) : undefined), [cases, selected]);
  const fault = one && cases?.fault(selected);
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
      {screening && cases && (
        <div class="stack results" aria-busy={running}>
          <Remarks remarks={screening.remarks} count={cases.count} />
          {!one && <Notice>{words.noCases}</Notice>}
          {one && listed && panels.includes('tables') && (
            <CasesCard
              {...{ cases, selected }}
              viruses={screening.viruses}
              select={(offset) => update({ case: offset + 1, step: undefined })}
            />
          )}
          {fault && <Notice error>{words.fault(fault, inBatch)}</Notice>}
          {one && !fault && (
            <CaseCards
              {...{ engine, one, state, update, panels, open }}
              number={listed ? selected + 1 : undefined}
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
  cursors: Object.keys(afterNewInput),
  opensOn(params): Params {
    const { mode, virus, dna, batch } = readVirusState(params).state;
    return mode === 'batch' ? { batch } : { virus, dna };
  },
  panels: ['input', 'tables', 'result', 'steps'],
  job: virusJob,
  Component: VirusView,
};
