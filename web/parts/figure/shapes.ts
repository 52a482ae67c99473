// What the saved pictures share. They are on white, whatever the page's theme.

import { glyphOf } from '../../ui/glyph.ts';
import type { Shape } from '../export/picture.tsx';
import type { BoxLook } from './scene.ts';

export const margin = 16;
export const ink = '#1c1f24';
export const muted = '#585f6a';

export const looks: Record<BoxLook, { fill: string; stroke: string; dashed?: boolean }> = {
  text: { fill: '#ebebec', stroke: '#ebebec' },
  unread: { fill: '#f5f5f6', stroke: '#f5f5f6' },
  again: { fill: '#f3e3d8', stroke: '#a8480a', dashed: true },
  lit: { fill: '#d9e2f7', stroke: '#1d56cf' },
  cue: { fill: '#e6dcf3', stroke: '#7d35b3' },
  equal: { fill: '#d3f2dd', stroke: '#2b8a4f' },
  unequal: { fill: '#ffdad6', stroke: '#c62f26' },
  known: { fill: '#fdf2c4', stroke: '#947200', dashed: true },
  untested: { fill: '#fff', stroke: '#dedcd5' },
};

type Box = Record<'x' | 'y' | 'width' | 'height', number>;

export function boxShapes(box: Box, text: string, look: BoxLook, current = false): Shape[] {
  const { x, y, width, height } = box;
  const path = `M${x} ${y}h${width}v${height}h${-width}z`;
  const { shown, kind } = look === 'lit' ? { shown: text, kind: 'plain' } : glyphOf(text);
  const size = Math.round(height * (kind === 'code' ? 0.35 : 0.62));
  const shapes: Shape[] = [{ path, ...looks[look] }];
  if (look === 'unequal') {
    shapes.push({ path: `M${x} ${y + height}l${width} ${-height}`, stroke: looks.unequal.stroke });
  }
  if (current) shapes.push({ path, stroke: ink, strokeWidth: 2 });
  shapes.push({
    ...{ text: shown, x: x + width / 2, y: y + Math.round(0.69 * height), size },
    ...{ align: 'middle', mono: true, bold: look === 'text' },
    fill: look === 'untested' || look === 'unread' ? muted : ink,
  });
  return shapes;
}

export const headingShape = (text: string, top: number): Shape => ({
  ...{ text, x: margin, y: top + 16 },
  ...{ size: 14, fill: ink, align: 'start', bold: true },
});
