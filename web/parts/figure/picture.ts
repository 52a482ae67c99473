// A scene, with a heading and a sentence, as a picture to save.
import { type ComponentChildren, isValidElement, toChildArray } from 'preact';
import { visible } from '../../ui/glyph.ts';
import { type Picture, type Shape, wrapped } from '../export/picture.tsx';
import { labelWidth, type Mark, rowHeights, type Scene } from './scene.ts';
import { boxShapes, headingShape, ink, looks, margin, muted } from './shapes.ts';

const pitch = 44;
const smallPrint = 15;
const sentenceSize = 18;
const lineHeight = 27;
const narrowest = 600;
const codeWidth = 360;
const codeLine = 22;

export function plainText(children: ComponentChildren): string {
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

interface Captions {
  /** For a screen reader. */
  title: string;
  heading: string;
  sentence: ComponentChildren;
  /** To stand beside the scene. */
  code?: { code: string; isLit: boolean }[];
}

function codeShapes(lines: NonNullable<Captions['code']>, left: number, top: number): Shape[] {
  return lines.flatMap(({ code, isLit }, k): Shape[] => {
    const y = top + k * codeLine;
    const x = left + 8 + code.search(/\S/) * 0.6 * smallPrint;
    return [
      ...(isLit
        ? [{ path: `M${left} ${y}h${codeWidth}v${codeLine}h${-codeWidth}z`, fill: looks.lit.fill }]
        : []),
      { text: code.trim(), x, y: y + 16, size: smallPrint, fill: ink, align: 'start', mono: true },
    ];
  });
}

export function scenePicture(
  scene: Scene,
  { title, heading, sentence, code = [] }: Captions,
): Picture {
  const left = margin + Math.round(labelWidth * pitch);
  const right = left + scene.columns * pitch + margin;
  const width = Math.max(right + (code.length > 0 ? codeWidth + margin : 0), narrowest);
  const top = margin + lineHeight;
  const shapes = [headingShape(heading, margin), ...codeShapes(code, right, top)];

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

  y = top + Math.max(Math.ceil(scene.height * pitch), code.length * codeLine);
  for (const text of wrapped(plainText(sentence), sentenceSize, width - 2 * margin)) {
    y += lineHeight;
    shapes.push({ text, x: margin, y, size: sentenceSize, fill: ink, align: 'start' });
  }
  return { title, width, height: y + margin, shapes };
}
