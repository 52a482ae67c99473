import { useState } from 'preact/hooks';
import { CountBars } from '../../../parts/algorithms/CountBars.tsx';
import { CopySheet } from '../../../parts/export/CopySheet.tsx';
import { Card } from '../../../ui/Card.tsx';
import { Disclose } from '../../../ui/controls.tsx';
import type { CountsFrame } from '../model/solution.ts';
import type { PanelProps } from '../panel.ts';
import { countsSheet } from '../sheets.ts';
import { useWords } from '../words/words.ts';

const positionsInline = 12;

/** Says where the cleverer algorithm does not pay, which the bars alone would let pass. */
function verdictOn({ bf, kmp, nextval }: CountsFrame) {
  if (bf.comparisons === 0) return undefined;
  if (nextval.comparisons === bf.comparisons) return 'noGain';
  if (kmp.comparisons === bf.comparisons) return 'onlyNextvalGains';
  return nextval.comparisons === kmp.comparisons ? 'nextvalSame' : undefined;
}

export function CountsCard(props: PanelProps & { covered: boolean }) {
  const { counts, facts, further } = props.frame;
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
  const bars = further.map((it) => ({
    ...{ algorithm: it.algorithm, count: it.counts?.spent },
    after: it.counts ? allWords.further.after(it, it.counts) : allWords.further.notRun,
    variant: it.refused ? allWords.further.refused(it.refused) : allWords.further.variant(it),
  }));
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
          {[...words.rules(facts.base), ...(further.length > 0 ? [allWords.further.rule] : [])].map(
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
      <CountBars counts={counts} further={bars} convention={facts.convention} />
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
