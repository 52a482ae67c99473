import { useState } from 'preact/hooks';
import { type Bar, CountBars } from '../../../algorithms/CountBars.tsx';
import { homes } from '../../../algorithms/index.ts';
import type { ComparedCounts } from '../../../algorithms/solution.ts';
import { CopySheet } from '../../../parts/export/CopySheet.tsx';
import { Card } from '../../../ui/Card.tsx';
import { Disclose } from '../../../ui/controls.tsx';
import type { PanelProps } from '../panel.ts';
import { useWords } from '../words/words.ts';
import { countsSheet } from './sheet.ts';

const positionsInline = 12;

/** Says where the cleverer algorithm does not pay, which the bars alone would let pass. */
function verdictOn({ bf, kmp, nextval }: ComparedCounts) {
  if (bf.comparisons === 0) return undefined;
  if (nextval.comparisons === bf.comparisons) return 'noGain';
  if (kmp.comparisons === bf.comparisons) return 'onlyNextvalGains';
  return nextval.comparisons === kmp.comparisons ? 'nextvalSame' : undefined;
}

export function CountsCard(props: PanelProps & { covered: boolean }) {
  const { counts, facts, added } = props.frame;
  const allWords = useWords();
  const words = allWords.counts;
  const [rule, setRule] = useState(false);
  const { positions, matches } = counts;
  const conditions = [
    ...(facts.pos === facts.base ? [] : [words.fromPos(facts.pos)]),
    ...(facts.stopEarly ? [words.stoppedEarly] : []),
    ...(facts.base === 0 ? [words.zeroBased] : []),
  ];
  const under = conditions.length > 0 ? words.conditions(conditions) : '';
  const verdict = verdictOn(counts);
  const bars = added.map(({ algorithm, counts, refused, summary }): Bar => {
    const { afterCount, pastLimit } = allWords.measure(algorithm);
    return {
      ...{ algorithm, count: counts?.spent },
      after: counts ? afterCount(counts) : allWords.added.notRun,
      variant: refused
        ? allWords.added.refused(pastLimit(refused.max))
        : homes[algorithm].variant(summary)[allWords.lang],
    };
  });
  if (facts.n === 0 || props.covered) {
    return (
      <Card class="counts" title={words.title}>
        <p class="hint">{facts.n === 0 ? words.emptyText : words.covered}</p>
      </Card>
    );
  }

  return (
    <Card
      class="counts"
      title={words.title}
      actions={
        <>
          <Disclose quiet open={rule} onToggle={setRule}>
            {words.howCounted}
          </Disclose>
          <CopySheet sheet={() => countsSheet(props, allWords, under)} />
        </>
      }
    >
      {rule && (
        <ul class="aside rules">
          {[...words.rules(facts.base), ...(added.length > 0 ? [allWords.added.rule] : [])].map(
            (line) => (
              <li key={line}>{line}</li>
            ),
          )}
        </ul>
      )}
      <p class="outcome" data-testid="outcome" aria-live="polite">
        {matches === 0
          ? words.noMatch
          : facts.all
            ? words.allMatches(matches, positions.slice(0, positionsInline))
            : words.firstMatch(positions[0] ?? facts.base)}
        <span class="hint">{under}</span>
      </p>
      {facts.m > facts.n && <p class="verdict">{words.patternLonger(facts.m, facts.n)}</p>}
      {matches > positionsInline && (
        <details class="positions">
          <summary>{words.listPositions(positions.length, matches)}</summary>
          <p>{positions.join(', ')}</p>
        </details>
      )}
      <CountBars counts={counts} added={bars} convention={facts.convention} />
      {facts.m === 0 ? (
        <p class="hint">{words.emptyPattern}</p>
      ) : (
        <p class="hint">
          {words.backtracks(counts.backtracks)}
          {words.tableCost(counts.kmp.tableComparisons, counts.nextval.tableComparisons, facts.all)}
        </p>
      )}
      {verdict && (
        <p class="hint verdict" data-testid="verdict">
          {words.verdicts[verdict]}
        </p>
      )}
    </Card>
  );
}
