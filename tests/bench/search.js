import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import StreamSearch from 'streamsearch';
import { corpusFiles } from '../../wasm/toolchain/needs.js';
import { loadWithMemory } from '../api/with-memory.js';
import { english, geometricMean, printTable, race } from './measure.js';
import { plainKmpCount } from './plain-loops.js';

const size = 32 * 2 ** 20;
const chunkSize = 2 ** 16;
const speed = (bytes, milliseconds) => bytes.length / 1000 / milliseconds;

const genome = (path) =>
  gunzipSync(readFileSync(path))
    .toString()
    .replace(/^>.*|\n/g, '');
const repeated = (bytes) => Buffer.concat(Array(Math.ceil(size / bytes.length)).fill(bytes));

function* corpora() {
  yield [
    'English',
    Buffer.from(english(size)),
    {
      common: 'the',
      short: 'Jo',
      rare: 'Methuselah',
      absent: 'Sherlock Holmes',
      long: 'And the LORD spake unto Moses, saying,',
    },
  ];
  yield [
    'Chinese',
    repeated(readFileSync(corpusFiles.chinese)),
    {
      common: '的',
      short: '人生',
      rare: '明月几时有',
      absent: '字符串的模式匹配',
      long: '学而时习之，不亦说乎？有朋自远方来，不亦乐乎？',
    },
  ];
  const dna = genome(corpusFiles.eColi);
  yield [
    'DNA',
    repeated(Buffer.from(dna)),
    {
      common: 'GATC',
      short: 'GAATTC',
      rare: dna.slice(1e6, 1e6 + 16),
      absent: 'ACGTACGTACGTACGTACGT',
      long: dna.slice(2e6, 2e6 + 200),
    },
  ];
}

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

/** It counts no overlapping matches, but no pattern here has any. */
function countByStreamSearch(bytes, needle) {
  const search = new StreamSearch(needle, () => {});
  eachChunk(bytes, (chunk) => search.push(chunk));
  return search.matches;
}

function realText(chuan, scalar) {
  const target = new Uint8Array(new WebAssembly.Memory({ initial: 2 }).buffer);
  const rows = [];
  for (const [corpus, bytes, patterns] of corpora()) {
    const text = bytes.toString();
    for (const [kind, pattern] of Object.entries(patterns)) {
      const needle = Buffer.from(pattern);
      const searches = [
        () => scan(chuan, bytes, pattern),
        () => countByIndexOf(bytes, needle),
        () => countByIndexOf(text, pattern),
        () => countByStreamSearch(bytes, needle),
        () => scan(scalar, bytes, pattern),
      ];
      const [count, ...others] = searches.map((search) => search());
      for (const other of others) assert.equal(other, count);
      const copy = () => eachChunk(bytes, (chunk) => target.set(chunk));
      const speeds = race([...searches, copy], 5).map((time) => speed(bytes, time));
      const ratios = [speeds[0] / speeds[1], speeds[0] / speeds[2]];
      rows.push([`${corpus}, ${kind}`, count.toLocaleString('en'), ...speeds, ...ratios]);
    }
  }
  const means = rows[0].slice(2).map((_, k) => geometricMean(rows.map((row) => row[k + 2])));
  printTable(
    'scanner on real text, in MB/s',
    [
      ...['Pattern', 'Matches', 'scanner', 'Buffer.indexOf', 'String.indexOf', 'streamsearch'],
      ...['No SIMD', 'Bare copy', '÷ Buffer', '÷ String'],
    ],
    [...rows, ['Geometric mean', '', ...means]],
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
