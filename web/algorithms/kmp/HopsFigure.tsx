import { stretchOf } from '../../parts/figure/notation.tsx';
import { SceneFigure } from '../../parts/figure/SceneFigure.tsx';
import { type Mark, type SceneRow, sceneWith } from '../../parts/figure/scene.ts';
import type { Notation } from '../../platform/book.ts';
import { figure } from '../../platform/i18n/format.ts';
import { useNotated } from '../notation.ts';
import type { Facts } from '../solution.ts';
import type { Hops } from './hops.ts';

const zh = (_: Notation) => ({
  title: '为什么 KMP 的比较少于 2n 次',
  argument:
    '每比较一次（弧中为序号），相等则 i 右移（上方的弧），失配则模式串右滑（下方的弧；首字符失配时 i 也随之右移）。两者都从不后退，各自至多走 n 步。',
  sum: (equal: number, unequal: number, n: number) =>
    `本例相等 ${equal} 次、失配 ${unequal} 次，${equal} + ${unequal} = ${equal + unequal} < 2n = ${figure(2 * n)}。`,
  part: (stretch: string) => `图中只画出 ${stretch}。`,
});

const en: typeof zh = ({ T }) => ({
  title: 'Why KMP stays under 2n',
  argument: `Each comparison (numbered in its arc) moves something right: i if it is equal (above), ${T} if it is not (below; from ${T}’s first character i moves too). Neither ever goes back, and each has at most n places to go. `,
  sum: (equal, unequal, n) =>
    `Here ${equal} equal + ${unequal} unequal = ${equal + unequal} < 2n = ${figure(2 * n)}.`,
  part: (stretch) => `Only ${stretch} is drawn.`,
});

export function HopsFigure({
  hops: { from, text, hops, whole },
  facts,
}: {
  hops: Hops;
  facts: Facts;
}) {
  const { n, S, T } = facts;
  const words = useNotated({ zh, en });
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
    { name: 'text', label: S, marks: text.map((it, at) => ({ at, text: it, look: 'text' })) },
    { name: 'under', label: `${T} →`, shift: 0.5, marks: unequal },
  ];
  return (
    <figure class="hops" data-testid="hops">
      <figcaption>
        <b>{words.title}</b>
        <p>
          {words.argument}
          {whole
            ? words.sum(equal.length, unequal.length, n)
            : words.part(stretchOf(S, from, from + text.length - 1))}
        </p>
      </figcaption>
      <SceneFigure scene={sceneWith({ from, columns: text.length + 1 }, rows)} />
    </figure>
  );
}
