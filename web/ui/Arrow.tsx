export type Point = readonly [x: number, y: number];

interface Props {
  from: Point;
  to: Point;
  /** A control point, which bends it. */
  by?: Point | undefined;
  /** A path that leads to `from`. */
  lead?: string | undefined;
  class?: string | undefined;
}

/** Not a marker, whose id would have to be unique among all the embeds of a page. */
export function Arrow({ from, to, by = from, lead = '', class: kind = '' }: Props) {
  const degrees = (Math.atan2(to[1] - by[1], to[0] - by[0]) * 180) / Math.PI;
  return (
    <g class={`arrow ${kind}`}>
      <path d={`${lead}M${from}Q${by} ${to}`} />
      <path class="tip" d="M0 0l-7 -3.5v7z" transform={`translate(${to}) rotate(${degrees})`} />
    </g>
  );
}
