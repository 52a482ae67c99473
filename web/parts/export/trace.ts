// Turns a part of the screen into a picture, by reading where the browser has put its boxes and text.
import { type Matrix, type Picture, type Shape, sans } from './picture.tsx';

const margin = 12;

type Origin = { x: number; y: number };

const isPainted = (colour: string) => !/^none$|^rgba\(.*, 0\)$/.test(colour);
const painted = (colour: string) => (isPainted(colour) ? colour : undefined);
const rounded = (length: number) => Math.round(length * 100) / 100;

function rectangle(x: number, y: number, width: number, height: number, radius = 0): string {
  const r = rounded(Math.min(radius, width / 2, height / 2));
  const [across, down] = [rounded(width - 2 * r), rounded(height - 2 * r)];
  const corner = (dx: number, dy: number) => (r > 0 ? `a${r} ${r} 0 0 1 ${dx * r} ${dy * r}` : '');
  const sides = [`h${across}`, corner(1, 1), `v${down}`, corner(-1, 1), `h${-across}`];
  return `M${rounded(x + r)} ${rounded(y)}${sides.join('')}${corner(-1, -1)}v${-down}${corner(1, -1)}z`;
}

function boxShapes(element: Element, style: CSSStyleDeclaration, origin: Origin): Shape[] {
  const { left, top, width, height } = element.getBoundingClientRect();
  const [x, y] = [left - origin.x, top - origin.y];
  const radius = Number.parseFloat(style.borderTopLeftRadius);
  const [above, below, before] = ['top', 'bottom', 'left'].map((side) => {
    const value = (name: string) => style.getPropertyValue(`border-${side}-${name}`);
    const strokeWidth = Number.parseFloat(value('width'));
    const stroke = strokeWidth > 0 && painted(value('color'));
    return stroke ? { stroke, strokeWidth, dashed: value('style') === 'dashed' } : undefined;
  });
  const edge = above && below && before ? above : undefined;
  const fill = painted(style.backgroundColor);
  const inset = (edge?.strokeWidth ?? 0) / 2;
  const shapes: Shape[] = [];
  if (fill || edge) {
    const path = rectangle(x + inset, y + inset, width - 2 * inset, height - 2 * inset, radius);
    shapes.push({ path, fill, ...edge });
  }
  if (below && below.strokeWidth !== edge?.strokeWidth) {
    const start = `${rounded(x)} ${rounded(y + height - below.strokeWidth / 2)}`;
    shapes.push({ path: `M${start}h${rounded(width)}`, ...below });
  }
  return shapes;
}

function outlineOf(element: SVGGeometryElement): string {
  const at = (name: string) => Number(element.getAttribute(name));
  if (element instanceof SVGLineElement) return `M${at('x1')} ${at('y1')}L${at('x2')} ${at('y2')}`;
  const { x, y, width, height } = element.getBBox();
  return element.getAttribute('d') ?? rectangle(x, y, width, height, at('r'));
}

function drawnShape(
  element: SVGGeometryElement,
  style: CSSStyleDeclaration,
  origin: Origin,
): Shape {
  const { a, b, c, d, e, f } = element.getScreenCTM() as DOMMatrix;
  return {
    path: outlineOf(element),
    matrix: [a, b, c, d, e - origin.x, f - origin.y].map(rounded) as Matrix,
    fill: painted(style.fill),
    stroke: painted(style.stroke),
    strokeWidth: Number.parseFloat(style.strokeWidth),
    dashed: style.strokeDasharray !== 'none',
  };
}

/** The text of each line that the node is broken into, and its place. */
function linesOf(node: Text): { text: string; box: DOMRect }[] {
  const range = new Range();
  const boxOf = (from: number, to: number) => {
    range.setStart(node, from);
    range.setEnd(node, to);
    return range.getBoundingClientRect();
  };
  const lines: { from: number; to: number; top: number }[] = [];
  for (const { 0: letter, index: from } of node.data.matchAll(/\S/gu)) {
    const to = from + letter.length;
    const { top, height } = boxOf(from, to);
    const line = lines.at(-1);
    if (line && top < line.top + height / 2) line.to = to;
    else lines.push({ from, to, top });
  }
  return lines.map(({ from, to }) => ({ text: node.data.slice(from, to), box: boxOf(from, to) }));
}

function textShapes(node: Text, style: CSSStyleDeclaration, origin: Origin): Shape[] {
  const size = rounded(Number.parseFloat(style.fontSize));
  const mono = style.fontFamily.includes('monospace');
  const isDrawn = node.parentElement instanceof SVGElement;
  return linesOf(node).map(({ text, box }) => ({
    ...{ text, size, mono },
    // The picture's fonts are not the page's, and a label must stay in the middle of its box.
    align: mono ? 'middle' : 'start',
    x: rounded(box.left + (mono ? box.width / 2 : 0) - origin.x),
    y: rounded(box.top + box.height / 2 + 0.35 * size - origin.y),
    fill: isDrawn ? style.fill : style.color,
    bold: Number(style.fontWeight) >= 600,
  }));
}

function shapesOf(element: Element, origin: Origin): Shape[] {
  const style = getComputedStyle(element);
  if (style.display === 'none') return [];
  if (element instanceof SVGGeometryElement) return [drawnShape(element, style, origin)];
  return [
    ...boxShapes(element, style, origin),
    ...Array.from(element.childNodes).flatMap((child) => {
      if (child instanceof Text) return textShapes(child, style, origin);
      return child instanceof Element ? shapesOf(child, origin) : [];
    }),
  ];
}

/**
 * A copy of `source` is laid out for a moment in `parent`, light and as wide as it needs, so the picture
 * is whole on a phone, and on white in the dark. `parent` must not be transformed.
 */
export function traced(source: Element, parent: Element, title: string): Picture {
  const stage = document.createElement('div');
  stage.className = 'chuan picture-stage';
  stage.style.setProperty('--chuan-font', sans);
  for (const child of Array.from(source.children)) stage.append(child.cloneNode(true));
  for (const dialog of Array.from(stage.querySelectorAll('dialog'))) dialog.remove();
  parent.append(stage);
  try {
    const { left, top, width, height } = stage.getBoundingClientRect();
    return {
      title,
      width: Math.ceil(width) + 2 * margin,
      height: Math.ceil(height) + 2 * margin,
      shapes: shapesOf(stage, { x: left - margin, y: top - margin }),
    };
  } finally {
    stage.remove();
  }
}
