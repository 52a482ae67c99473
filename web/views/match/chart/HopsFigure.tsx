import type { Hops } from '../model/hops.ts';
import { SceneFigure } from '../why/SceneFigure.tsx';
import { heightOf, type Mark, type SceneRow } from '../why/scene.ts';
import { stretchOf } from '../words/shared.tsx';
import { useWords } from '../words/words.ts';

export function HopsFigure({ hops: { from, text, hops, whole }, n }: { hops: Hops; n: number }) {
  const words = useWords().chart.hops;
  const arcs = (equal: boolean) =>
    hops
      .filter((hop) => hop.equal === equal)
      .map(
        (hop): Mark => ({
          ...{ at: hop.from - from, span: hop.to - hop.from },
          ...{ text: String(hop.number), look: 'hop' },
        }),
      );
  const [equal, unequal] = [arcs(true), arcs(false)];
  const rows: SceneRow[] = [
    { name: 'over', label: 'i →', shift: 0.5, marks: equal },
    { name: 'text', label: 'S', marks: text.map((it, at) => ({ at, text: it, look: 'text' })) },
    { name: 'under', label: 'T →', shift: 0.5, marks: unequal },
  ];
  return (
    <figure class="hops" data-testid="hops">
      <figcaption>
        <b>{words.title}</b>
        <p>
          {words.argument}
          {whole
            ? words.sum(equal.length, unequal.length, n)
            : words.part(stretchOf('S', from, from + text.length - 1))}
        </p>
      </figcaption>
      <SceneFigure
        scene={{
          from,
          columns: text.length + 1,
          rows,
          height: heightOf(rows.map((row) => row.name)),
        }}
      />
    </figure>
  );
}
