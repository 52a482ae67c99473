import { useState } from 'preact/hooks';
import { algorithms } from '#api/names.ts';
import { algorithmList } from '../../../parts/algorithms/list.ts';
import { figure } from '../../../platform/i18n/format.ts';
import { Card } from '../../../ui/Card.tsx';
import { Disclose } from '../../../ui/controls.tsx';
import { Scroller } from '../../../ui/Scroller.tsx';
import type { Facts, GrowthFrame } from '../model/solution.ts';
import { useWords } from '../words/words.ts';
import { bounds, isAlgorithm, isDefined, Line, Plot, type Series } from './Plot.tsx';

const listed: Series[] = [...algorithms, ...bounds];
const formulas = { bfBound: '(n−m+1)·m', kmpBound: '2n' };
const shortName = (name: Series) =>
  isAlgorithm(name) ? algorithmList[name].shortName : formulas[name];

export function GrowthCard({ growth, facts }: { growth: GrowthFrame; facts: Facts }) {
  const { chart: words, algorithm } = useWords();
  const [values, setValues] = useState(false);
  return (
    <Card
      title={words.title}
      actions={
        <Disclose quiet open={values} onToggle={setValues}>
          {words.values}
        </Disclose>
      }
    >
      <ul class="legend hint">
        {listed.map((name) => (
          <li key={name}>
            <svg class="swatch" viewBox="0 0 32 12" aria-hidden="true">
              <Line name={name} points={['-9,6', '16,6', '41,6']} />
            </svg>
            {isAlgorithm(name) ? algorithm(name).name : formulas[name]}
          </li>
        ))}
      </ul>
      <div class="plots">
        {growth.map(({ name, m, points }) => {
          const { title, description } = words.cases[name];
          const last = points.at(-1);
          const ending = algorithms.map((it) => `${shortName(it)} ${figure(last?.[it] ?? 0)}`);
          const summary = words.at(last?.n ?? 0, ending.join(' · '));
          return (
            <figure key={name} data-testid={`chart-${name}`}>
              <figcaption>
                <b>{title}</b> <span class="hint">m = {figure(m)}</span>
                <p class="hint">{description}</p>
              </figcaption>
              <Plot points={points} label={`${title}: ${summary}`} shorten={words.shorten} />
              <p class="hint">{summary}</p>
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
                            <td>{isDefined(it, point) ? figure(point[it]) : '—'}</td>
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
      {!facts.stopEarly &&
        growth.some(({ points }) =>
          points.some((point) => isDefined('bfBound', point) && point.bf > point.bfBound),
        ) && <p class="hint">{words.aboveBound}</p>}
    </Card>
  );
}
