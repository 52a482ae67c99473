import { useRef, useState } from 'preact/hooks';
import { homeOf } from '../../../algorithms/index.ts';
import { HopsFigure } from '../../../algorithms/kmp/HopsFigure.tsx';
import { comparedIn } from '../../../algorithms/notation.ts';
import type { Facts } from '../../../algorithms/solution.ts';
import { figure } from '../../../platform/i18n/format.ts';
import { Card } from '../../../ui/Card.tsx';
import { Disclose, type Fold } from '../../../ui/controls.tsx';
import { bringIntoView } from '../../../ui/focus.ts';
import { Scroller } from '../../../ui/Scroller.tsx';
import type { ChartFrame } from '../model/frame.ts';
import { useWords } from '../words/words.ts';
import { bounds, isAlgorithm, isDefined, Line, Plot, type Series } from './Plot.tsx';

const averages: Record<string, string> = { best: '(n+m)/2', worst: 'm(n−m+2)/2' };

function Charts({
  added,
  growth,
  hops,
  facts,
  values,
}: ChartFrame & { facts: Facts; values: boolean }) {
  const algorithms = [...comparedIn(facts), ...added];
  const series: Series[] = [...algorithms, ...bounds];
  const { chart: words, algorithm, measure } = useWords();
  const formulas = { bfBound: '(n−m+1)·m', kmpBound: '2n', bfAverage: words.average };
  const shortName = (name: Series) =>
    isAlgorithm(name) ? homeOf(name, facts).appearance.shortName : formulas[name];
  return (
    <>
      <ul class="legend hint">
        {series.map((name) => (
          <li key={name}>
            <svg class="swatch" viewBox="0 0 32 12" aria-hidden="true">
              <Line name={name} points={['-9,6', '16,6', '41,6']} />
            </svg>
            {isAlgorithm(name) ? algorithm(name).name : formulas[name]}
            {isAlgorithm(name) && measure(name).inChart}
          </li>
        ))}
      </ul>
      <div class="plots">
        {growth.map(({ name, m, points }) => {
          const { title, description } = words.cases[name];
          const last = points.at(-1);
          const average = averages[name];
          const listed = series.filter((it) => average || it !== 'bfAverage');
          const ending = algorithms.map((it) => `${shortName(it)}\u00a0${figure(last?.[it] ?? 0)}`);
          const summary = words.at(last?.n ?? 0, ending.join(' · '));
          return (
            <figure key={name} data-testid={`chart-${name}`}>
              <figcaption>
                <b>{title}</b> <span class="hint">m = {figure(m)}</span>
                <p class="hint">{description}</p>
              </figcaption>
              <Plot
                {...{ algorithms, points }}
                label={`${title}: ${summary}`}
                shorten={words.shorten}
              />
              <p class="hint">{summary}</p>
              {average && last && <p class="hint">{words.averageIs(average, last.bfAverage)}</p>}
              {values && (
                <Scroller label={title}>
                  <table class="plot-values">
                    <thead>
                      <tr>
                        {['n', ...listed.map((it) => shortName(it))].map((heading) => (
                          <th scope="col">{heading}</th>
                        ))}
                      </tr>
                    </thead>
                    <tbody>
                      {points.map((point) => (
                        <tr>
                          <td>{figure(point.n)}</td>
                          {listed.map((it) => (
                            <td>{isDefined(it, point) ? figure(point[it] ?? 0) : '—'}</td>
                          ))}
                        </tr>
                      ))}
                    </tbody>
                  </table>
                </Scroller>
              )}
            </figure>
          );
        })}
      </div>
      <p class="hint">{words.averageAssumes}</p>
      {!facts.stopEarly &&
        growth.some(({ points }) =>
          points.some((point) => isDefined('bfBound', point) && point.bf > point.bfBound),
        ) && <p class="hint">{words.aboveBound}</p>}
      {hops.hops.length > 0 && <HopsFigure hops={hops} facts={facts} />}
    </>
  );
}

interface Props {
  /** Nothing while it is folded: it is then not worked out. */
  chart: ChartFrame | undefined;
  facts: Facts;
  fold: Fold | undefined;
}

export function GrowthCard({ chart, facts, fold }: Props) {
  const words = useWords().chart;
  const [values, setValues] = useState(false);
  const body = useRef<HTMLDivElement>(null);
  function unfold(open: boolean): void {
    fold?.onToggle(open);
    if (open) bringIntoView(() => body.current?.querySelector('figure'));
  }
  return (
    <Card
      class="growth"
      title={
        fold ? (
          <Disclose quiet open={fold.open} onToggle={unfold}>
            {words.title}
          </Disclose>
        ) : (
          words.title
        )
      }
      actions={
        chart && (
          <Disclose quiet open={values} onToggle={setValues}>
            {words.values}
          </Disclose>
        )
      }
    >
      {chart && (
        <div ref={body} class="charts">
          <Charts {...chart} {...{ facts, values }} />
        </div>
      )}
    </Card>
  );
}
