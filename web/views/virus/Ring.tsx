import { figure } from '../../platform/i18n/format.ts';
import { useWords } from './words.tsx';

const mostLetters = 20;
const radius = 62;

/** `turn` is the part of the circle, clockwise from the top. */
function pointAt(turn: number, distance: number) {
  const angle = 2 * Math.PI * turn;
  return { x: distance * Math.sin(angle), y: -distance * Math.cos(angle) };
}

/** `shift` is where the reading starts, if it starts anywhere. */
export function Ring({ virus, shift }: { virus: string; shift: number | undefined }) {
  const words = useWords().result;
  const m = virus.length;
  const lettered = m <= mostLetters;
  const size = Math.min(14, (0.94 * Math.PI * radius) / m);
  const start = (shift ?? 0) / m;
  const inner = radius - 24;
  const [from, to] = [pointAt(0, inner), pointAt(0.9, inner)];
  return (
    <svg
      class="ring"
      viewBox="-96 -96 192 192"
      role="img"
      aria-label={words.ring(m, shift === undefined ? undefined : shift + 1)}
    >
      <circle class="ring-line" r={radius} />
      {shift !== undefined && (
        <g class="ring-reading" transform={`rotate(${360 * start})`}>
          <path d={`M0 ${-radius}V${from.y}A${inner} ${inner} 0 1 1 ${to.x} ${to.y}`} />
          <path class="head" transform="rotate(324)" d={`M-2 ${-inner - 5}l9 5l-9 5z`} />
          {!lettered && <circle class="head" cy={-radius} r={5} />}
        </g>
      )}
      {lettered &&
        Array.from(virus, (letter, k) => {
          const { x, y } = pointAt(k / m, radius);
          return (
            <g class={k === shift ? 'ring-letter first' : 'ring-letter'}>
              <circle cx={x} cy={y} r={size} />
              <text x={x} y={y} font-size={size + 2}>
                {letter}
              </text>
              <text class="ring-number" {...pointAt(k / m, radius + size + 9)}>
                {k + 1}
              </text>
            </g>
          );
        })}
      {!lettered && (
        <text class="ring-number" {...pointAt(0, radius + 14)}>
          1
        </text>
      )}
      <text class="ring-number" y={shift === undefined ? 0 : -7}>{`m = ${figure(m)}`}</text>
      {shift !== undefined && (
        <text class="ring-number" y={8}>{`${words.start} ${figure(shift + 1)}`}</text>
      )}
    </svg>
  );
}
