// Both figures are laid out depth first: a part is drawn where it is first met, and linked to after.
import type { ComponentChildren } from 'preact';
import { type ListCell, type ListPicture, nullLink } from '#api/lists/core.ts';
import { excerpt } from '../../platform/i18n/format.ts';
import { Arrow, type Point } from '../../ui/Arrow.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { isWide, visible } from '../../ui/glyph.ts';

interface Props {
  picture: ListPicture;
  label: string;
  /** The cell whose atom is picked. */
  picked: number | undefined;
  pick(cell: number): void;
}

const shorten = (text: string) => visible(excerpt(text, 12));
const widthOf = (text: string) =>
  Array.from(shorten(text)).reduce((sum, it) => sum + (isWide(it) ? 14 : 8), 10);
const margin = 30;

/** Bends away from the straight line, which may run through other nodes. */
function backLink(from: Point, to: Point, by: Point) {
  return <Arrow {...{ from, to, by }} class="second far" />;
}

function atomNode(
  { picked, pick }: Props,
  k: number,
  marked: boolean,
  children: ComponentChildren,
) {
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button
    <g
      role="button"
      // SVG attributes are case-sensitive, so tabIndex would do nothing.
      tabindex={0}
      aria-pressed={k === picked}
      class={`${marked ? 'marked' : ''} ${k === picked ? 'picked' : ''}`}
      onClick={() => pick(k)}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        pick(k);
      }}
    >
      {children}
    </g>
  );
}

/** The cells of the list that starts at `first`, and whether it goes on undrawn. */
function elementsOf({ cells }: ListPicture, first: number) {
  const elements: number[] = [];
  let k = first;
  for (; k >= 0; k = cells[k]?.tail ?? nullLink) elements.push(k);
  return { elements, cut: k !== nullLink };
}

export function Tree(props: Props) {
  const { cells, marked, marksAtom } = props.picture;
  const yielded = marksAtom ? [marked] : elementsOf(props.picture, marked).elements;
  const [radius, level] = [10, 56];
  const places = new Map<number, { at: Point }>();
  const nodes: ComponentChildren[] = [];
  const links: (() => ComponentChildren)[] = [];
  let [right, bottom] = [margin / 2, 0];

  function leaf(width: number): number {
    right += width + 10;
    return right - 10 - width / 2;
  }

  function drawList(first: number, name: string, y: number, isMarked: boolean): Point {
    const place = { at: [0, y] as Point };
    if (first >= 0) places.set(first, place);
    bottom = Math.max(bottom, y);
    // The name stands to the left of the circle.
    if (name) right += widthOf(name) - 6;
    const { elements, cut } = elementsOf(props.picture, first);
    const xs = elements.flatMap((k) => {
      const cell = cells[k] as ListCell;
      const known = cell.atom === '' ? places.get(cell.head) : undefined;
      const isYielded = yielded.includes(k) || (!marksAtom && cell.head === marked && marked >= 0);
      const [x] = known
        ? drawReference(cell.headName, known, y + level, isYielded)
        : cell.atom === ''
          ? drawList(cell.head, cell.headName, y + level, isYielded)
          : drawAtom(k, cell, y + level, isYielded);
      links.push(() => <line x1={place.at[0]} y1={y} x2={x} y2={y + level - radius} />);
      return x;
    });
    if (cut)
      nodes.push(
        <text x={leaf(16)} y={y + level / 2}>
          …
        </text>,
      );
    const x = xs.length > 0 ? ((xs[0] ?? 0) + (xs.at(-1) ?? 0)) / 2 : leaf(2 * radius);
    place.at = [x, y];
    nodes.push(
      <g class={isMarked ? 'marked' : undefined}>
        <circle cx={x} cy={y} r={radius} />
        <text x={x - radius - widthOf(name) / 2 + 2} y={y === margin ? y - radius : y}>
          {shorten(name)}
        </text>
      </g>,
    );
    return place.at;
  }

  /** Keeps the element's place among its siblings. */
  function drawReference(name: string, target: { at: Point }, y: number, isMarked: boolean): Point {
    const x = leaf(Math.max(2 * radius, widthOf(name)));
    bottom = Math.max(bottom, y + radius);
    right += radius;
    nodes.push(
      <g class={isMarked ? 'marked' : undefined}>
        <circle cx={x} cy={y} r={radius} stroke-dasharray="3 2" />
        <text x={x} y={y + 2 * radius}>
          {shorten(name)}
        </text>
      </g>,
    );
    // A list that encloses this one has no place yet.
    const encloses = target.at[0] === 0;
    links.push(() => {
      const [toX, toY] = target.at;
      return backLink(
        [x, y],
        [toX + radius, toY],
        encloses ? [x + 3 * radius, toY] : [(x + toX) / 2, toY < y ? y - radius : y + 5 * radius],
      );
    });
    return [x, y];
  }

  function drawAtom(k: number, cell: ListCell, y: number, isMarked: boolean): Point {
    const width = Math.max(widthOf(cell.atom), 24);
    const x = leaf(width);
    bottom = Math.max(bottom, y);
    nodes.push(
      atomNode(
        props,
        k,
        isMarked,
        <>
          <rect x={x - width / 2} y={y - radius} width={width} height={24} />
          <text x={x} y={y + 2}>
            {shorten(cell.atom)}
          </text>
        </>,
      ),
    );
    return [x, y];
  }

  drawList(cells.length > 0 ? 0 : nullLink, cells[0]?.name ?? '', margin, false);
  return (
    <Figure role="group" label={props.label} size={[right + margin, bottom + margin]}>
      {links.map((link) => link())}
      {nodes}
    </Figure>
  );
}

export function Storage(props: Props) {
  const { cells, marked, marksAtom } = props.picture;
  const [field, height, level, gap] = [20, 24, 54, 22];
  const places = new Map<number, Point>();
  const parts: ComponentChildren[] = [];
  let bottom = 0;

  /** Returns the right edge of all that it drew. */
  function draw(k: number, x: number, y: number): number {
    const cell = cells[k] as ListCell;
    const middle = y + height / 2;
    const [hp, tp]: [Point, Point] = [
      [x + 1.5 * field, middle],
      [x + 2.5 * field, middle],
    ];
    const nameWidth = widthOf(cell.name);
    // A long name goes to the right of the arrow that comes down, where room can be made for it.
    const nameEnd = nameWidth > 26 ? hp[0] + 4 + nameWidth : x + 24;
    places.set(k, [x, y]);
    bottom = Math.max(bottom, y + height + (cell.atom ? level : 0));
    parts.push(
      <g class={k === marked && !marksAtom ? 'node marked' : 'node'}>
        <rect {...{ x, y, height }} width={3 * field} />
        {[1, 2].map((at) => (
          <line x1={x + at * field} y1={y} x2={x + at * field} y2={y + height} />
        ))}
        <text x={x + field / 2} y={middle}>
          1
        </text>
        <text x={nameEnd - nameWidth / 2} y={y - 9}>
          {shorten(cell.name)}
        </text>
      </g>,
    );

    function follow(link: number, from: Point, to: Point, tip: Point): number {
      const known = places.get(link);
      if (link < 0)
        parts.push(
          <text x={from[0]} y={from[1]}>
            {link === nullLink ? '∧' : '…'}
          </text>,
        );
      else if (known && known[1] <= y) {
        parts.push(
          backLink(
            from,
            [known[0] + 1.5 * field, known[1]],
            [(from[0] + known[0]) / 2 + field, known[1] - level * 0.9],
          ),
        );
      } else if (known) {
        parts.push(
          backLink(from, [known[0] + 2.5 * field, known[1]], [from[0], known[1] - level / 2]),
        );
      }
      if (link < 0 || known) return 0;
      const edge = draw(link, ...to);
      parts.push(<Arrow from={from} to={tip} />);
      return edge;
    }

    let right = Math.max(x + 3 * field, nameEnd);
    if (cell.atom === '') {
      right = Math.max(right, follow(cell.head, hp, [x, y + level], [hp[0], y + level]));
    } else {
      const width = field + Math.max(widthOf(cell.atom), 2 * field);
      const top = y + level;
      parts.push(
        atomNode(
          props,
          k,
          k === marked && marksAtom,
          <>
            <rect {...{ x, width, height }} y={top} />
            <line x1={x + field} y1={top} x2={x + field} y2={top + height} />
            <text x={x + field / 2} y={top + height / 2}>
              0
            </text>
            <text x={x + (field + width) / 2} y={top + height / 2}>
              {shorten(cell.atom)}
            </text>
          </>,
        ),
        <Arrow from={hp} to={[hp[0], top]} />,
      );
      right = Math.max(right, x + width);
    }
    return Math.max(right, follow(cell.tail, tp, [right + gap, y], [right + gap, middle]));
  }

  const right = draw(0, 4, margin);
  return (
    <Figure role="group" label={props.label} size={[right + margin, bottom + margin / 2]}>
      {parts}
    </Figure>
  );
}
