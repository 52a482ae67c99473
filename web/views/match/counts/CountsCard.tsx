import { useState } from 'preact/hooks';
import { type Bar, CountBars } from '../../../algorithms/CountBars.tsx';
import { homes } from '../../../algorithms/index.ts';
import type { ComparedCounts } from '../../../algorithms/solution.ts';
import { CopySheet } from '../../../parts/export/CopySheet.tsx';
import { reported } from '../../../platform/book.ts';
import { Card } from '../../../ui/Card.tsx';
import { Disclose } from '../../../ui/controls.tsx';
import type { PanelProps } from '../panel.ts';
import { afterNewRun, seeking } from '../state.ts';
import { useWords } from '../words/words.ts';
import { countsSheet } from './sheet.ts';

/** The matches that are listed beside the title, on a wide screen and on a phone. */
const [mostInline, fewInline] = [12, 6];

/** Says where the cleverer algorithm does not pay, which the bars alone would let pass. */
function verdictOn({ bf, kmp, nextval }: ComparedCounts, hasNext: boolean) {
  if (bf.comparisons === 0) return undefined;
  if (!hasNext) return kmp.comparisons === bf.comparisons ? 'noGain' : undefined;
  if (nextval.comparisons === bf.comparisons) return 'noGain';
  if (kmp.comparisons === bf.comparisons) return 'onlyNextvalGains';
  return nextval.comparisons === kmp.comparisons ? 'nextvalSame' : undefined;
}

interface Props extends PanelProps {
  covered: boolean;
  /** Opens a slide in the large lane, if the steps are drawn. */
  onExplain: (() => void) | undefined;
  /** Opens the lesson, where it is offered. */
  onLearn: (() => void) | undefined;
}

export function CountsCard(props: Props) {
  const { narrow, onExplain } = props;
  const { counts, facts, added } = props.frame;
  const allWords = useWords();
  const words = allWords.counts;
  const [rule, setRule] = useState(false);
  const [listed, setListed] = useState(false);
  const { matches, otherMatches } = counts;
  const places = counts.positions.map((position) => reported(facts, position));
  const inline = narrow ? fewInline : mostInline;
  const conditions = [
    ...(facts.overlap ? [] : [words.noOverlap]),
    ...(facts.pos === facts.base ? [] : [words.fromPos(facts.pos)]),
    ...(facts.stopEarly ? [words.stoppedEarly] : []),
    ...(facts.base === 0 && facts.reports === 'position' ? [words.zeroBased] : []),
  ];
  const under = conditions.length > 0 ? words.conditions(conditions) : '';
  const verdict = verdictOn(counts, facts.hasNext);
  // The books that go by LPS try only the places where T fits.
  const fitting = facts.n - facts.m + 1 - (facts.pos - facts.base);
  const overhangs = !facts.hasNext && counts.bf.passes > Math.max(fitting, 0);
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

  const costs =
    facts.m === 0
      ? words.emptyPattern
      : words.backtracks(counts.backtracks) +
        words.tableCost(
          counts.kmp.tableComparisons,
          counts.nextval.tableComparisons,
          facts.all && facts.overlap,
        );
  return (
    <Card
      class={`counts ${facts.all && !narrow ? 'of-all' : ''} ${props.onLearn ? 'with-lesson' : ''}`}
      title={words.title}
      actions={
        <p class="outcome" data-testid="outcome" aria-live="polite">
          {matches === 0
            ? words.noMatch
            : facts.all
              ? words.allMatches(matches, places.slice(0, inline))
              : words.firstMatch(places[0] ?? facts.base)}
          <span class="hint">{under}</span>
        </p>
      }
    >
      <CountBars counts={counts} added={bars} />
      {otherMatches !== undefined && (
        <p class="hint verdict" data-testid="overlaps">
          {facts.overlap
            ? words.overlapsCounted(otherMatches)
            : words.overlapsLeftOut(otherMatches)}
          <button
            type="button"
            class="quiet"
            onClick={() => props.update(seeking(facts.overlap ? 'apart' : 'overlapping'))}
          >
            {facts.overlap ? words.leaveOverlapsOut : words.countOverlaps}
          </button>
        </p>
      )}
      {facts.m > facts.n && <p class="verdict">{words.patternLonger(facts.m, facts.n)}</p>}
      {verdict && (
        <p class="hint verdict" data-testid="verdict">
          {words.verdicts[verdict]}
        </p>
      )}
      {overhangs && (
        <p class="hint verdict" data-testid="overhangs">
          {words.overhangs}
          <button
            type="button"
            class="quiet"
            onClick={() => props.update({ 'stop-early': true, ...afterNewRun })}
          >
            {words.stopEarly}
          </button>
        </p>
      )}
      {!narrow && <p class="hint">{costs}</p>}
      <div class="card-foot screen-only">
        {onExplain && (
          <button type="button" class="quiet lead" onClick={onExplain}>
            {words.seeWhy}
          </button>
        )}
        {matches > inline && (
          <Disclose quiet open={listed} onToggle={setListed}>
            {words.listPositions(places.length, matches)}
          </Disclose>
        )}
        <Disclose quiet open={rule} onToggle={setRule}>
          {words.howCounted}
        </Disclose>
      </div>
      {listed && matches > inline && <p class="positions">{places.join(', ')}</p>}
      {rule && (
        <div class="aside">
          <ul class="rules">
            {[
              ...words.rules(facts.overlap),
              added.length > 0 && allWords.added.rule,
              narrow && costs,
            ].map((line) => line && <li key={line}>{line}</li>)}
          </ul>
          <CopySheet sheet={() => countsSheet(props, allWords, under)} />
        </div>
      )}
      {props.onLearn && (
        <button type="button" class="primary to-lesson screen-only" onClick={props.onLearn}>
          {allWords.learn}
        </button>
      )}
    </Card>
  );
}
