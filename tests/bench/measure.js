import { execFileSync } from 'node:child_process';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Median milliseconds of each function. They take turns, so that noise falls on all alike. */
export function race(functions, rounds = 15) {
  const times = functions.map(() => []);
  for (let round = -2; round < rounds; round++) {
    for (const [k, run] of functions.entries()) {
      const start = performance.now();
      run();
      if (round >= 0) times[k].push(performance.now() - start);
    }
  }
  return times.map(median);
}

export function printTable(title, headings, rows) {
  const show = (value) => (typeof value === 'number' ? Number(value.toPrecision(3)) : value);
  console.log(`\n## ${title}\n`);
  for (const row of [headings, headings.map(() => '---'), ...rows]) {
    console.log(`| ${row.map(show).join(' | ')} |`);
  }
}

/** Made in one piece: V8 reads a joined string more slowly, which would be unfair to the peer. */
export const flat = (text) => Buffer.from(text, 'latin1').toString('latin1');

export const runOfA = (length) => flat(`${'a'.repeat(length - 1)}b`);

let bible;
export function english(length) {
  bible ??= execFileSync('bible', ['-l0', 'gen1:1-rev22:21'], { maxBuffer: 1 << 24 });
  return Buffer.alloc(length, bible).toString('latin1');
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
