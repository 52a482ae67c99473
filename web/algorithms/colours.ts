import { algorithms } from '#api/names.ts';
import { books } from '../platform/book.ts';
import { homeOf, homes } from './index.ts';

/** Gives `--own`, and a tint of it, to whatever has an algorithm's name or its table's as a class. */
export function algorithmColours(): string {
  const rules = algorithms.map((algorithm) => {
    const { colour } = homes[algorithm].appearance;
    const tables = Object.values(books).flatMap(
      (it) => homeOf(algorithm, it).fallback?.table ?? [],
    );
    const own = [...new Set([algorithm, ...tables])].map((name) => `.${name}`).join();
    const variable = (value: string) => `--${algorithm}: var(--chuan-${algorithm}, ${value});`;
    return `
      .chuan { ${variable(colour.light)} }
      @media screen { .chuan[data-theme="dark"] { ${variable(colour.dark)} } }
      ${own} { --own: var(--${algorithm}); }
      @supports (color: color-mix(in srgb, red, red)) {
        ${own} { --own-tint: color-mix(in srgb, var(--own) 17%, var(--card)); }
      }`;
  });
  return rules.join('');
}
