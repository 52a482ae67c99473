// Turns a list of pictures into an animated GIF.
import { applyPalette, GIFEncoder, quantize } from 'gifenc';
import { type Picture, paint } from './picture.tsx';

export const mostFrames = 200;
/** Of one frame. With `mostFrames` it bounds the wait. */
const mostPixels = 1_200_000;
const keepFrame = 1;
/** Seconds: a slide takes longer to follow than an equal pair, and its reasons longer to read. */
export const pauses = { step: 0.7, slide: 2, explained: 8, end: 4 };

export interface Still {
  /** Its colours are hexadecimal. Drawn when asked for: all of them at once can take hundreds of megabytes. */
  picture(): Picture;
  seconds: number;
}

/** Of `#abc` or `#aabbcc`. */
function channelsOf(colour: string): number[] {
  const parts = colour.slice(1).match(colour.length > 4 ? /../g : /./g) ?? [];
  return parts.map((digits) => Number.parseInt(digits.padEnd(2, digits), 16));
}

/** Nothing if `goOn`, which hears how many frames are done, says to stop. Requires a still. */
export async function gifOf(
  stills: Still[],
  goOn: (done: number) => boolean,
): Promise<Blob | undefined> {
  const inks = new Set<string>();
  const measures = stills.map(({ picture }) => {
    const { width, height, shapes } = picture();
    for (const shape of shapes) {
      for (const ink of [shape.fill, 'path' in shape && shape.stroke]) if (ink) inks.add(ink);
    }
    return { picture, width, height, shapeCount: shapes.length };
  });
  const size = {
    width: Math.max(...measures.map(({ width }) => width)),
    height: Math.max(...measures.map(({ height }) => height)),
  };
  const pixelsOf = (picture: Picture) => {
    const canvas = paint({ ...picture, ...size }, mostPixels);
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    const pixels = context.getImageData(0, 0, canvas.width, canvas.height);
    // Frees it now: the collector would let a hundred gather.
    canvas.width = 0;
    return pixels;
  };
  const fullest = measures.reduce((a, b) => (b.shapeCount > a.shapeCount ? b : a));
  // No one frame has every colour. The fullest gives the shades at the edges of letters.
  const flat = [...inks].map(channelsOf);
  const colours = [...flat, ...quantize(pixelsOf(fullest.picture()).data, 255 - flat.length)];
  // What has not changed is left transparent, which makes the file many times smaller.
  const unchanged = colours.length;

  const encoder = GIFEncoder();
  let before: Uint8Array | undefined;
  for (const [done, { picture, seconds }] of stills.entries()) {
    if (!goOn(done)) return undefined;
    await new Promise((resolve) => setTimeout(resolve));
    const { data, width, height } = pixelsOf(picture());
    const indices = applyPalette(data, colours);
    const changes = indices.slice();
    for (let k = 0; before && k < changes.length; k++) {
      if (indices[k] === before[k]) changes[k] = unchanged;
    }
    encoder.writeFrame(changes, width, height, {
      palette: before ? undefined : [...colours, [0, 0, 0]],
      delay: 1000 * seconds,
      ...{ transparent: before !== undefined, transparentIndex: unchanged, dispose: keepFrame },
    });
    before = indices;
  }
  encoder.finish();
  return new Blob([encoder.bytes()], { type: 'image/gif' });
}
