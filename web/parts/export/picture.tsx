// A figure for other programs, on white. It is a list of shapes so that the PNG can be painted
// directly: loading the SVG as an image is forbidden under a strict content security policy.
import type { Ref } from 'preact';
import { visible } from '../../ui/glyph.ts';

interface Stroked {
  stroke?: string;
  strokeWidth?: number;
  dashed?: boolean;
}

export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

export type Shape =
  | ({ path: string; fill?: string; matrix?: Matrix } & Stroked)
  | {
      text: string;
      x: number;
      /** Of the baseline. */
      y: number;
      size: number;
      fill: string;
      align: 'start' | 'middle' | 'end';
      bold?: boolean;
      mono?: boolean;
    };

export interface Picture {
  title: string;
  width: number;
  height: number;
  shapes: Shape[];
}

const chinese = '"PingFang SC", "Microsoft YaHei", "Noto Sans CJK SC"';
export const sans = `Arial, ${chinese}, sans-serif`;
const mono = `Menlo, Consolas, "DejaVu Sans Mono", ${chinese}, monospace`;
const dashes = [3, 2];

export function Svg({ picture, svg }: { picture: Picture; svg: Ref<SVGSVGElement> }) {
  const { title, width, height, shapes } = picture;
  return (
    <svg
      ref={svg}
      role="img"
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      font-family={sans}
    >
      <title>{title}</title>
      <rect width={width} height={height} fill="#fff" />
      {shapes.map((shape) =>
        'path' in shape ? (
          <path
            d={shape.path}
            transform={shape.matrix && `matrix(${shape.matrix})`}
            fill={shape.fill ?? 'none'}
            stroke={shape.stroke}
            stroke-width={shape.strokeWidth}
            stroke-dasharray={shape.dashed ? dashes.join(' ') : undefined}
          />
        ) : (
          <text
            x={shape.x}
            y={shape.y}
            fill={shape.fill}
            font-size={shape.size}
            font-weight={shape.bold ? 'bold' : undefined}
            font-family={shape.mono ? mono : undefined}
            text-anchor={shape.align}
          >
            {shape.text}
          </text>
        ),
      )}
    </svg>
  );
}

/** XML cannot hold these, even as references, and the serializer lets them through. */
const beyondXml = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function svgFile(svg: SVGSVGElement): Blob {
  const text = new XMLSerializer().serializeToString(svg).replace(beyondXml, visible);
  return new Blob([text], { type: 'image/svg+xml' });
}

/** Breaks after a space or a Chinese character, and never before a closing mark. */
export function wrapped(text: string, size: number, width: number): string[] {
  const context = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  context.font = `${size}px ${sans}`;
  const lines: string[] = [];
  for (const word of text.match(/(?:[!-~]+|.)[，。：；、）]* *(?:= [!-~]+[，。]? *)?/gu) ?? []) {
    const longer = (lines.at(-1) ?? '') + word;
    if (lines.length > 0 && context.measureText(longer).width <= width) lines.splice(-1, 1, longer);
    else lines.push(word);
  }
  return lines;
}

/** Safari refuses a larger canvas. */
const mostPixels = 16_000_000;

export function paint({ width, height, shapes }: Picture, most = mostPixels): HTMLCanvasElement {
  const scale = Math.min(2, Math.sqrt(most / (width * height)));
  const canvas = document.createElement('canvas');
  canvas.width = width * scale;
  canvas.height = height * scale;
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.scale(scale, scale);
  context.fillStyle = '#fff';
  context.fillRect(0, 0, width, height);
  for (const shape of shapes) {
    context.fillStyle = shape.fill ?? 'transparent';
    if ('path' in shape) {
      const path = new Path2D(shape.path);
      context.strokeStyle = shape.stroke ?? 'transparent';
      context.lineWidth = shape.strokeWidth ?? 1;
      context.setLineDash(shape.dashed ? dashes : []);
      context.save();
      if (shape.matrix) context.transform(...shape.matrix);
      context.fill(path);
      context.stroke(path);
      context.restore();
    } else {
      context.font = `${shape.bold ? 'bold ' : ''}${shape.size}px ${shape.mono ? mono : sans}`;
      context.textAlign = shape.align === 'middle' ? 'center' : shape.align;
      context.fillText(shape.text, shape.x, shape.y);
    }
  }
  return canvas;
}
