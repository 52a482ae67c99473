// The lanes as pictures to save.

import { homes } from '../../../algorithms/index.ts';
import type { Picture, Shape } from '../../../parts/export/picture.tsx';
import { cellKinds, type Figure } from '../../../parts/figure/figure.ts';
import { scenePicture } from '../../../parts/figure/picture.ts';
import { type BoxLook, sceneOf } from '../../../parts/figure/scene.ts';
import { boxShapes, headingShape, ink, margin, muted } from '../../../parts/figure/shapes.ts';
import type { Frame, Lane } from '../model/frame.ts';
import { wholeSentence } from '../words/sentence.ts';
import type { Words } from '../words/words.ts';
import { rulerStride } from './layout.ts';

const pitch = 28;
const side = pitch - 2;
const legendEntry = 180;

function label(text: string, x: number, top: number, align: 'start' | 'end' = 'start'): Shape {
  return { text, x, y: top + 17, size: 12, fill: muted, align };
}

const cell = (x: number, y: number, character: string, look: BoxLook, current = false) =>
  boxShapes({ x, y, width: side, height: side }, character, look, current);

function headingOf({ added }: Frame, { algorithm, spent, total }: Lane, words: Words): string {
  const own = added.find((it) => it.algorithm === algorithm);
  const parts = [
    words.algorithm(algorithm).name,
    own && homes[own.algorithm].card.settings?.brief(own.summary),
    words.measure(algorithm).progress(spent, total),
  ];
  return parts.filter(Boolean).join(' · ');
}

/** The large lane, with its sentence. */
export function figurePicture(frame: Frame, lane: Lane, figure: Figure, words: Words): Picture {
  const reserve = frame.steps.step === undefined ? undefined : lane.mostRows;
  return scenePicture(sceneOf(figure, words.lang, { reserve }), {
    title: words.steps.figure,
    heading: headingOf(frame, lane, words),
    sentence: wholeSentence(lane, frame.facts, words.lang),
  });
}

/** `steady` leaves room for the rows to come, so that the lanes of an animation keep their places. */
export function lanesPicture(frame: Frame, lanes: Lane[], words: Words, steady: boolean): Picture {
  const { steps } = frame;
  const digits = Math.max(...lanes.map((lane) => String(lane.passCount).length));
  const left = margin + 44 + 7 * digits;
  const right = left + steps.columns * pitch;
  const hashRoom = lanes.some((lane) => lane.hashBound) ? 120 : 0;
  const width = Math.max(right + 64 + hashRoom + margin, 2 * legendEntry + 2 * margin + 60);
  const shapes: Shape[] = [];
  let y = margin;

  for (const lane of lanes) {
    const { from, text, rows, current } = lane;
    const { hashes } = homes[lane.algorithm];
    shapes.push(headingShape(headingOf(frame, lane, words), y));
    y += 22;
    const isPart = rows.length > 0 && (steps.windowed || rows[0]?.number !== 1);
    if (isPart) shapes.push(label(words.steps.window(lane, false), margin, y - 4));
    y += isPart || steady ? 36 : 18;
    shapes.push(label(frame.facts.S, left - 8, y, 'end'));
    for (const [k, character] of text.entries()) {
      const x = left + k * pitch;
      if ((from + k) % rulerStride(lane) === 0) {
        shapes.push({
          text: String(from + k),
          x: x + side / 2,
          y: y - 5,
          size: 11,
          fill: muted,
          align: 'middle',
        });
      }
      shapes.push(...cell(x, y, character, 'text', current?.i === from + k));
    }
    for (const { number, made, indent, cells, hash } of rows) {
      y += pitch + 2;
      shapes.push(
        label(words.steps.passName(number), left - 8, y, 'end'),
        ...cells.flatMap(({ character, kind, current, order }, k) => {
          const x = left + (indent + k) * pitch;
          const shapes = cell(x, y, character, kind, current);
          if (order)
            shapes.push({
              text: String(order),
              x: x + 1,
              y: y + 8,
              size: 8,
              fill: ink,
              align: 'start',
            });
          return shapes;
        }),
        label(
          words.steps.passCount(made) +
            (hashes && hash !== undefined ? hashes.note(hash)[words.lang] : ''),
          right + 8,
          y,
        ),
      );
    }
    y += pitch + margin + (steady ? (lane.height - rows.length) * (pitch + 2) : 0);
  }

  const perRow = width >= cellKinds.length * legendEntry + 2 * margin ? cellKinds.length : 2;
  for (const [k, kind] of cellKinds.entries()) {
    const x = margin + (k % perRow) * legendEntry;
    shapes.push(...cell(x, y, 'a', kind), label(words.steps.legend[kind], x + pitch + 4, y));
    if ((k + 1) % perRow === 0) y += pitch + 2;
  }
  return { title: words.steps.title, width, height: y + margin - 4, shapes };
}
