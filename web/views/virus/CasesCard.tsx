import { useMemo } from 'preact/hooks';
import type { Cases } from '#api/virus/cases.ts';
import { download } from '../../parts/export/download.ts';
import { excerpt } from '../../platform/i18n/format.ts';
import { Card } from '../../ui/Card.tsx';
import { visible } from '../../ui/glyph.ts';
import { Pager, pageAt } from '../../ui/Pager.tsx';
import { Scroller } from '../../ui/Scroller.tsx';
import { columnsFile, resultsCsv } from './files.ts';
import { useWords } from './words.tsx';

interface Props {
  cases: Cases;
  /** How many are paired with each person, or 0 in a batch. */
  viruses: number;
  /** From 0. */
  selected: number;
  select(offset: number): void;
}

function tally(cases: Cases) {
  const faulty: number[] = [];
  let infected = 0;
  for (let k = 0; k < cases.count; k++) {
    if (cases.isInfected(k)) infected++;
    else if (cases.fault(k)) faulty.push(k);
  }
  return { infected, faulty };
}

export function CasesCard({ cases, viruses, selected, select }: Props) {
  const inBatch = viruses === 0;
  const allWords = useWords();
  const words = allWords.table;
  const { infected, faulty } = useMemo(() => tally(cases), [cases]);
  const page = pageAt(selected, cases.count, 10);
  const nextFaulty = faulty.find((k) => k > selected) ?? faulty[0];
  const save = (label: string, file: () => Promise<Blob>, name: string) => (
    <button type="button" class="quiet" onClick={async () => download(await file(), name)}>
      {label}
    </button>
  );
  return (
    <Card
      title={words.title}
      actions={
        <>
          {save(words.saveText, () => columnsFile(cases, viruses), 'virus-results.txt')}
          {save(words.saveCsv, () => resultsCsv(cases, viruses, allWords), 'virus-results.csv')}
        </>
      }
    >
      <div class="options">
        <p class="outcome" data-testid="summary" aria-live="polite">
          {words.summary(cases.count, infected, faulty.length)}
        </p>
        {nextFaulty !== undefined && cases.count > page.size && (
          <button type="button" class="quiet" onClick={() => select(nextFaulty)}>
            {words.nextFaulty}
          </button>
        )}
      </div>
      <Scroller label={words.title}>
        <table class="rows cases" data-testid="cases">
          <thead>
            <tr>
              {words.headings.map((heading, k) => (
                <th key={heading} class={k === 0 ? 'number' : undefined}>
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {page.rows.map((k) => {
              const one = cases.at(k);
              const fault = cases.fault(k);
              return (
                <tr key={k} aria-current={k === selected}>
                  <td class="number">
                    <button
                      type="button"
                      class="quiet"
                      aria-label={words.show(k + 1)}
                      onClick={() => select(k)}
                    >
                      {k + 1}
                    </button>
                  </td>
                  <td class="typed">{visible(excerpt(one.virusName || one.virus, 24))}</td>
                  <td class="typed">{visible(excerpt(one.dnaName || one.dna, 24))}</td>
                  <td class={fault && 'faulty'}>
                    {fault ? (
                      allWords.fault(fault, inBatch)
                    ) : one.infected ? (
                      <mark>{words.yes(one.position)}</mark>
                    ) : (
                      'NO'
                    )}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </Scroller>
      <Pager page={page} onMove={select} />
      <p class="hint screen-only">{words.hint}</p>
    </Card>
  );
}
