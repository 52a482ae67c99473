import assert from 'node:assert/strict';
import { loadWithMemory } from '../api/with-memory.js';
import { english, flat, median, printTable, race, runOfA } from './measure.js';
import { plainCounts } from './plain-loops.js';

const algorithms = ['bf', 'kmp', 'nextval'];
const all = { all: true };

function againstPlainLoops(chuan) {
  const counts = (text, pattern) => {
    const result = chuan.compare(text, pattern, all);
    return algorithms.map((algorithm) => result[algorithm].comparisons);
  };
  const text = english(1_000_000);
  const rows = ['the LORD', 'Jerusalem', ' and ', 'And the LORD spake unto Moses', 'e'].map(
    (pattern) => {
      assert.deepEqual(counts(text, pattern), plainCounts(text, pattern));
      const [ours, peer] = race([() => counts(text, pattern), () => plainCounts(text, pattern)]);
      return [`English, \`"${pattern}"\``, ours, peer, peer / ours];
    },
  );

  const worst = [runOfA(1_000_000), runOfA(10_000)];
  const [ours] = race([() => counts(...worst)]);
  const start = performance.now();
  const expected = plainCounts(...worst);
  const peer = performance.now() - start;
  assert.deepEqual(counts(...worst), expected);
  rows.push(['Worst case, m = 10,000', ours, peer, peer / ours]);
  printTable(
    'compare against plain JavaScript, n = 1,000,000',
    ['Input', 'compare (ms)', 'Plain loops (ms)', 'Times faster'],
    rows,
  );
}

const inputs = {
  English: (n) => [english(n), 'the LORD'],
  'Worst case': (n) => [runOfA(n), runOfA(n / 100)],
};

function seeks(chuan) {
  const rows = Object.entries(inputs).map(([name, make]) => {
    const times = algorithms.flatMap((algorithm) => {
      const trace = chuan.trace(...make(1_000_000), algorithm, all);
      const measured = Array.from({ length: 1000 }, () => {
        const start = performance.now();
        trace.passes(trace.step(Math.floor(Math.random() * trace.length)).pass, 10);
        return performance.now() - start;
      });
      trace.close();
      return measured;
    });
    return [
      name,
      median(times),
      times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.99)],
      Math.max(...times),
    ];
  });
  printTable(
    'A seek, n = 1,000,000',
    ['Input', 'Median (ms)', '99th percentile (ms)', 'Slowest (ms)'],
    rows,
  );
}

async function scaling() {
  const rows = [];
  for (const [name, make] of Object.entries(inputs)) {
    const [small, large] = [1_000_000, 10_000_000].map(make);
    const instances = [await loadWithMemory(), await loadWithMemory()];
    const times = race(
      [small, large].map((input, k) => () => {
        const { chuan } = instances[k];
        chuan.compare(...input, all);
        for (const algorithm of algorithms) chuan.trace(...input, algorithm, all).close();
      }),
      9,
    );
    const sizes = instances.map(({ bytes }) => bytes() / 1e6);
    rows.push([name, ...times, times[1] / times[0], ...sizes, sizes[1] / sizes[0]]);
  }
  printTable(
    'Ten times the input',
    ['Input', '1M (ms)', '10M (ms)', 'Ratio', '1M (MB)', '10M (MB)', 'Ratio'],
    rows,
  );
}

function addedRuns(chuan) {
  const [text, pattern] = inputs.English(1_000_000);
  const { positions } = chuan.compare(text, pattern, all);
  const added = ['bm-bad-character', 'bm', 'horspool', 'sunday', 'rabin-karp', 'automaton'];
  // Every alignment is a match, which is the worst for all but the automaton.
  const [same, long] = [1_000_000, 10_000].map((length) => flat('a'.repeat(length)));
  const rows = added.map((algorithm) => {
    const result = chuan.run(text, pattern, algorithm, all);
    assert.deepEqual(result.positions, positions);
    const refuse = () =>
      assert.throws(() => chuan.run(same, long, algorithm, all), { code: 'too-many-comparisons' });
    const times = race([
      () => chuan.run(text, pattern, algorithm, all),
      () => plainCounts(text, pattern),
    ]);
    const refusal = algorithm === 'automaton' ? '—' : race([refuse], 5)[0];
    return [
      `\`${algorithm}\``,
      (result.lookups ?? result.comparisons).toLocaleString('en'),
      ...times,
      refusal,
    ];
  });
  printTable(
    'run, n = 1,000,000',
    ['Algorithm', 'Count', 'run (ms)', 'Plain loops (ms)', 'To refuse (ms)'],
    rows,
  );
}

export async function benchCore() {
  const { chuan } = await loadWithMemory();
  againstPlainLoops(chuan);
  addedRuns(chuan);
  seeks(chuan);
  await scaling();
}
