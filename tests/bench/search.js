import assert from 'node:assert/strict';
import StreamSearch from 'streamsearch';
import { corpusFiles } from '../../wasm/toolchain/needs.js';
import { loadWithMemory } from '../api/with-memory.js';
import { geometricMean, printTable, race } from './measure.js';
import { plainKmpCount } from './plain-loops.js';
import { drawPatterns, genome, texts } from './texts.js';

const size = 32 * 2 ** 20;
const chunkSize = 2 ** 16;
const speed = (bytes, milliseconds) => bytes.length / 1000 / milliseconds;

function eachChunk(bytes, use) {
  for (let at = 0; at < bytes.length; at += chunkSize) use(bytes.subarray(at, at + chunkSize));
}

function scan(chuan, bytes, pattern) {
  const scanner = chuan.scanner(pattern);
  eachChunk(bytes, scanner.push);
  return scanner.finish().count;
}

function countByIndexOf(text, pattern) {
  let count = 0;
  for (let at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + 1)) count++;
  return count;
}

/** It counts no overlapping matches, so its count is not checked. */
function countByStreamSearch(bytes, needle) {
  const search = new StreamSearch(needle, () => {});
  eachChunk(bytes, (chunk) => search.push(chunk));
  return search.matches;
}

function realText(chuan, scalar) {
  const lengths = [2, 3, 4, 5, 6, 8, 10, 12, 16, 24].flatMap((length) => [length, length]);
  const target = new Uint8Array(new WebAssembly.Memory({ initial: 2 }).buffer);
  const groups = Object.entries(texts).map(([name, make]) => {
    const bytes = make(size);
    const text = bytes.toString();
    const runs = drawPatterns(name, bytes, lengths).map((pattern) => {
      const needle = Buffer.from(pattern);
      const searches = [
        () => scan(chuan, bytes, pattern),
        () => scan(scalar, bytes, pattern),
        () => countByIndexOf(bytes, needle),
        () => countByIndexOf(text, pattern),
      ];
      assert.equal(new Set(searches.map((search) => search())).size, 1);
      const copy = () => eachChunk(bytes, (chunk) => target.set(chunk));
      const times = race([...searches, () => countByStreamSearch(bytes, needle), copy], 3);
      return times.map((time) => speed(bytes, time));
    });
    return [name, runs];
  });
  printTable(
    'scanner on seeded patterns, in MB/s',
    [
      ...['Text', 'scanner', 'No SIMD', 'Buffer.indexOf', 'String.indexOf', 'streamsearch'],
      ...['Bare copy', '÷ Buffer', 'Least', 'Greatest'],
    ],
    [...groups, ['All', groups.flatMap(([, runs]) => runs)]].map(([name, runs]) => {
      const means = runs[0].map((_, k) => geometricMean(runs.map((run) => run[k])));
      const ratios = runs.map((run) => run[0] / run[2]);
      return [name, ...means, geometricMean(ratios), Math.min(...ratios), Math.max(...ratios)];
    }),
  );
}

function adversarial(chuan, scalar) {
  const a = (count) => 'a'.repeat(count);
  const rows = [
    ['a…aba…a (1,001) in a’s', `${a(500)}b${a(500)}`, 'a'],
    ['a…a (1,000) in a’s', a(1000), 'a'],
    ['a…a (9) in a’s', a(9), 'a'],
    ['a…a (1,000) in a…ab (1,000) repeated', a(1000), `${a(999)}b`],
    ['abab…abba (1,002) in abab…', `${'ab'.repeat(500)}ba`, 'ab'],
  ].map(([name, pattern, unit]) => {
    const bytes = Buffer.alloc(size, unit);
    const searches = [
      () => scan(chuan, bytes, pattern),
      () => scan(scalar, bytes, pattern),
      () => plainKmpCount(bytes, Buffer.from(pattern)),
    ];
    assert.equal(new Set(searches.map((search) => search())).size, 1);
    const speeds = race(searches, 5).map((time) => speed(bytes, time));
    return [name, ...speeds, speeds[0] / speeds[2]];
  });
  printTable(
    'scanner on adversarial input, in MB/s',
    ['Input', 'scanner', 'No SIMD', 'Plain KMP', '÷ KMP'],
    rows,
  );
}

export async function benchSearch() {
  const { chuan } = await loadWithMemory();
  const { chuan: scalar } = await loadWithMemory({ simd: false });
  realText(chuan, scalar);
  adversarial(chuan, scalar);
}

export async function benchVirus() {
  const { chuan } = await loadWithMemory();
  const [lambda, eColi] = [corpusFiles.lambda, corpusFiles.eColi].map(genome);
  const [shift, at] = [30_000, 3_000_000];
  const planted =
    eColi.slice(0, at) + lambda.slice(shift) + lambda.slice(0, shift) + eColi.slice(at);
  const rows = Object.entries({ Planted: planted, Absent: eColi }).map(([name, dna]) => {
    const byRotations = () => {
      const doubled = lambda + lambda;
      for (let k = 0; k < 100; k++) assert.ok(!dna.includes(doubled.slice(k, k + lambda.length)));
    };
    assert.equal(chuan.detectVirus(lambda, dna).infected, dna === planted);
    const [ours, peer] = race([() => chuan.detectVirus(lambda, dna), byRotations], 3);
    return [name, ours, peer / 100];
  });
  printTable(
    `Phage lambda (${lambda.length} bases) in E. coli (${eColi.length})`,
    ['Virus', 'detectVirus, all rotations (ms)', 'String.includes, one rotation (ms)'],
    rows,
  );
}
