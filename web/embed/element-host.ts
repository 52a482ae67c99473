// Reads the language and the lightness of the page around an element.
import type { Host, Theme } from '../platform/host.ts';
import { pickLang } from '../platform/i18n/lang.ts';
import { ancestorsOf, watchAncestors } from '../platform/surroundings.ts';

let canvas: CanvasRenderingContext2D | null | undefined;

/** A computed colour is in sRGB unless its notation is a newer one, which painting converts. */
function channelsOf(colour: string): number[] {
  // Read, where that is enough: browsers that resist fingerprinting falsify a canvas.
  if (colour.startsWith('rgb')) return colour.match(/[\d.]+/g)?.map(Number) ?? [];
  canvas ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (!canvas) return [];
  canvas.clearRect(0, 0, 1, 1);
  canvas.fillStyle = colour;
  canvas.fillRect(0, 0, 1, 1);
  return Array.from(canvas.getImageData(0, 0, 1, 1).data, (it, k) => (k === 3 ? it / 255 : it));
}

function measure(colour: string): { lightness: number; alpha: number } {
  const [red = 0, green = 0, blue = 0, alpha = 1] = channelsOf(colour);
  return { lightness: (0.3 * red + 0.59 * green + 0.11 * blue) / 255, alpha };
}

/** Sites name their dark mode in many ways, but all of them paint it. */
function themeAround(element: Element): Theme {
  for (const ancestor of ancestorsOf(element)) {
    const { lightness, alpha } = measure(getComputedStyle(ancestor).backgroundColor);
    if (alpha > 0.5) return lightness < 0.5 ? 'dark' : 'light';
  }
  return measure(getComputedStyle(element).color).lightness > 0.5 ? 'dark' : 'light';
}

export function elementHost(element: HTMLElement): Host {
  const read = () => {
    const declared = ancestorsOf(element).find((ancestor) => ancestor.getAttribute('lang'));
    return {
      lang: pickLang(declared ? [declared.getAttribute('lang') ?? ''] : navigator.languages),
      theme: themeAround(element),
    };
  };
  // Reading styles is slow, so the answer is kept for as long as it is watched.
  let known: ReturnType<typeof read> | undefined;

  return {
    ownsDocument: false,
    preferred: () => known ?? read(),
    watch(changed) {
      const check = () => {
        const before = known;
        known = read();
        if (known.lang !== before?.lang || known.theme !== before.theme) changed();
      };
      const stop = new AbortController();
      const { signal } = stop;
      watchAncestors(element, check, signal);
      matchMedia('(prefers-color-scheme: dark)').addEventListener('change', check, { signal });
      check();
      return () => {
        stop.abort();
        known = undefined;
      };
    },
  };
}
