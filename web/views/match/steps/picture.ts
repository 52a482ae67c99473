// The lanes as a picture to save.
import type { Picture, Shape } from '../../../parts/export/picture.tsx';
import { glyphOf } from '../../../ui/glyph.ts';
import { type CellKind, cellKinds, type Lane } from '../model/lanes.ts';
import type { Frame } from '../model/model.ts';
import type { Words } from '../words/words.ts';
import { rulerStride } from './layout.ts';

const pitch = 28;
const side = pitch - 2;
const margin = 16;
const ink = '#1c1f24';
const muted = '#585f6a';
const legendEntry = 180;

const looks: Record<CellKind | 'text', { fill: string; stroke: string }> = {
  text: { fill: '#ebebec', stroke: '#ebebec' },
  equal: { fill: '#d3f2dd', stroke: '#2b8a4f' },
  unequal: { fill: '#ffdad6', stroke: '#c62f26' },
  known: { fill: '#fdf2c4', stroke: '#947200' },
  untested: { fill: '#fff', stroke: '#dedcd5' },
};

function label(text: string, x: number, top: number, align: 'start' | 'end' = 'start'): Shape {
  return { text, x, y: top + 17, size: 12, fill: muted, align };
}

function cell(x: number, y: number, character: string, kind: CellKind | 'text', current = false) {
  const path = `M${x} ${y}h${side}v${side}h${-side}z`;
  const { shown, kind: glyphKind } = glyphOf(character);
  const shapes: Shape[] = [{ path, ...looks[kind], dashed: kind === 'known' }];
  if (kind === 'unequal') {
    shapes.push({ path: `M${x} ${y + side}l${side} ${-side}`, stroke: looks.unequal.stroke });
  }
  if (current) shapes.push({ path, stroke: ink, strokeWidth: 2 });
  shapes.push({
    ...{ text: shown, x: x + side / 2, y: y + 18, align: 'middle', mono: true },
    size: glyphKind === 'code' ? 9 : 16,
    fill: kind === 'untested' ? muted : ink,
    bold: kind === 'text',
  });
  return shapes;
}

export function lanesPicture({ steps }: Frame, lanes: Lane[], words: Words): Picture {
  const digits = Math.max(...lanes.map((lane) => String(lane.passCount).length));
  const left = margin + 44 + 7 * digits;
  const right = left + steps.columns * pitch;
  const width = Math.max(right + 64 + margin, 2 * legendEntry + 2 * margin + 60);
  const shapes: Shape[] = [];
  let y = margin;

  for (const lane of lanes) {
    const { from, text, rows, current } = lane;
    const heading = `${words.algorithm(lane.algorithm).name} · ${words.steps.comparisons(lane.made, lane.length)}`;
    shapes.push({
      text: heading,
      x: margin,
      y: y + 16,
      size: 14,
      fill: ink,
      align: 'start',
      bold: true,
    });
    y += 22;
    if (rows.length > 0 && (steps.windowed || rows[0]?.number !== 1)) {
      shapes.push(label(words.steps.window(lane, false), margin, y - 4));
      y += 18;
    }
    y += 18;
    shapes.push(label('S', left - 8, y, 'end'));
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
    for (const { number, made, indent, cells } of rows) {
      y += pitch + 2;
      shapes.push(
        label(words.steps.passName(number), left - 8, y, 'end'),
        ...cells.flatMap((it, k) =>
          cell(left + (indent + k) * pitch, y, it.character, it.kind, it.current),
        ),
        label(words.steps.passCount(made), right + 8, y),
      );
    }
    y += pitch + margin;
  }

  const perRow = width >= cellKinds.length * legendEntry + 2 * margin ? cellKinds.length : 2;
  for (const [k, kind] of cellKinds.entries()) {
    const x = margin + (k % perRow) * legendEntry;
    shapes.push(...cell(x, y, 'a', kind), label(words.steps.legend[kind], x + pitch + 4, y));
    if ((k + 1) % perRow === 0) y += pitch + 2;
  }
  return { title: words.steps.title, width, height: y + margin - 4, shapes };
}
