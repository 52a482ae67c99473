// The large lane, with its sentence, as a picture to save.
import { type ComponentChildren, isValidElement, toChildArray } from 'preact';
import { type Picture, type Shape, wrapped } from '../../../parts/export/picture.tsx';
import { visible } from '../../../ui/glyph.ts';
import type { Figure } from '../model/figure.ts';
import type { Lane } from '../model/lanes.ts';
import type { Frame } from '../model/model.ts';
import type { Words } from '../words/words.ts';
import { labelWidth, type Mark, rowHeights, sceneOf } from './scene.ts';
import { sentenceOf } from './sentence.tsx';
import { boxShapes, headingOf, ink, looks, margin, muted } from './shapes.ts';

const pitch = 44;
const smallPrint = 15;
const sentenceSize = 18;
const lineHeight = 27;
const narrowest = 600;

function plainText(children: ComponentChildren): string {
  const parts = toChildArray(children).map((child) => {
    if (!isValidElement(child)) return child;
    const props = child.props as { text?: string | string[]; children?: ComponentChildren };
    return props.text ? visible([...props.text].join('')) : plainText(props.children);
  });
  return parts.join('');
}

function markShapes(mark: Mark, left: number, top: number, height: number): Shape[] {
  const { at, span = 1, text, look, current } = mark;
  const box = { x: left + at * pitch + 1, y: top + 2, width: span * pitch - 3, height: height - 4 };
  const written = (fill: string, size: number, drop = 0): Shape => ({
    ...{ text, fill, size, align: 'middle', bold: look === 'pointer' },
    ...{ x: box.x + box.width / 2, y: top + height / 2 + 0.35 * size + drop },
  });
  switch (look) {
    case 'number':
    case 'hop':
      return [written(muted, smallPrint)];
    case 'entry':
      return [written(ink, sentenceSize)];
    case 'pointer':
      return [written(looks.lit.stroke, sentenceSize)];
    case 'bracket': {
      const path = `M${box.x} ${top}v6h${box.width}v-6`;
      return [{ path, stroke: looks.known.stroke, strokeWidth: 2 }, written(ink, smallPrint, 3)];
    }
    default:
      return boxShapes(box, text, look, current);
  }
}

export function figurePicture(frame: Frame, lane: Lane, figure: Figure, words: Words): Picture {
  const reserve = frame.steps.step === undefined ? undefined : lane.mostRows;
  const scene = sceneOf(figure, words.why, { reserve });
  const left = margin + Math.round(labelWidth * pitch);
  const width = Math.max(left + scene.columns * pitch + margin, narrowest);
  const shapes = [headingOf(frame, lane, margin, words)];
  const top = margin + lineHeight;

  let y = top;
  for (const { name, label, labelAt = 0, shift = 0, marks } of scene.rows) {
    const height = Math.floor(rowHeights[name] * pitch);
    if (label) {
      const place = { x: left + labelAt * pitch - 8, y: y + height / 2 + 5 };
      shapes.push({ text: label, ...place, size: smallPrint, fill: muted, align: 'end' });
    }
    shapes.push(...marks.flatMap((mark) => markShapes(mark, left + shift * pitch, y, height)));
    y += height;
  }

  y = top + Math.ceil(scene.height * pitch);
  const sentence = plainText(sentenceOf(lane, frame, words));
  for (const text of wrapped(sentence, sentenceSize, width - 2 * margin)) {
    y += lineHeight;
    shapes.push({ text, x: margin, y, size: sentenceSize, fill: ink, align: 'start' });
  }
  return { title: words.steps.figure, width, height: y + margin, shapes };
}
