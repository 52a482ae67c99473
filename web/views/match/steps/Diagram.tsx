import { isAdded } from '#api/match/algorithms.ts';
import { homes } from '../../../algorithms/index.ts';
import { figure } from '../../../platform/i18n/format.ts';
import { character } from '../../../ui/Character.tsx';
import { Scroller } from '../../../ui/Scroller.tsx';
import type { Lane, Row } from '../model/frame.ts';
import { useWords } from '../words/words.ts';
import { type LaneLayout, rulerStride } from './layout.ts';

interface Props {
  lane: Lane;
  columns: number;
  layout: LaneLayout;
  /** What the reader's book calls S. */
  S: string;
}

/** In a tall figure S is drawn again, so that every pass can be read against it. */
const repeatTextEvery = 16;

const gapOf = (columns: number) => columns > 0 && <td colSpan={columns} />;

export function Diagram({ lane, columns, layout, S }: Props) {
  const { steps: words, algorithm, lang } = useWords();
  const { from, text, rows, current } = lane;
  const stride = rulerStride(lane);
  const pointer = current && current.i - from;
  const { hashes } = homes[lane.algorithm];
  const hashWidth = hashes ? layout.hash : 0;
  const after = hashWidth ? 2 : 1;
  const em = (length: number) => ({ width: `${length}em` });

  const drawRow = ({ number, pass, made, indent, cells, hash }: Row) => (
    <>
      <th
        scope="row"
        aria-label={
          words.passName(number) +
          (hashes && hash !== undefined ? hashes.note(hash)[lang] : '') +
          words.passSummary(pass, made)
        }
      >
        {layout.compact ? figure(number) : words.passName(number)}
      </th>
      {gapOf(indent)}
      {cells.map((cell) => (
        <td
          class={cell.current ? `cell ${cell.kind} current` : `cell ${cell.kind}`}
          data-order={cell.order}
        >
          {character(cell.character)}
        </td>
      ))}
      {gapOf(columns - indent - cells.length)}
      {hashWidth > 0 && (
        <td class={pass.comparisons > 0 ? 'pass-count hit' : 'pass-count'}>{hash}</td>
      )}
      <td class="pass-count">
        {pass.comparisons > 0 && (layout.compact ? figure(made) : words.passCount(made))}
      </td>
    </>
  );

  const drawText = () => (
    <>
      <tr class="ruler">
        <td />
        {text.map((_, k) => (
          <td data-follow={k === pointer || undefined}>
            {(from + k) % stride === 0 && <span>{from + k}</span>}
          </td>
        ))}
        {gapOf(columns - text.length + after)}
      </tr>
      <tr>
        <th scope="row">{S}</th>
        {text.map((each, k) => (
          <td class={k === pointer ? 'cell text current' : 'cell text'}>{character(each)}</td>
        ))}
        {gapOf(columns - text.length)}
        {hashes && <td class="pass-count">{hashes.heading[lang]}</td>}
        <td />
      </tr>
    </>
  );

  return (
    <Scroller label={algorithm(lane.algorithm).name} follow={current?.i}>
      <table
        class={isAdded(lane.algorithm) ? 'diagram ordered' : 'diagram'}
        translate={false}
        style={em(layout.label + columns * layout.cell + hashWidth + layout.count)}
      >
        <colgroup>
          <col style={em(layout.label)} />
          <col span={columns} />
          {hashWidth > 0 && <col style={em(hashWidth)} />}
          <col style={em(layout.count)} />
        </colgroup>
        <tbody>
          {drawText()}
          {Array.from({ length: lane.height }, (_, k) => {
            const row = rows[k];
            return (
              <>
                {k > 0 && k % repeatTextEvery === 0 && drawText()}
                <tr>{row ? drawRow(row) : gapOf(columns + 1 + after)}</tr>
              </>
            );
          })}
        </tbody>
      </table>
    </Scroller>
  );
}
