// The real texts that are searched, and patterns drawn from them.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { corpusFiles } from '../../wasm/toolchain/needs.js';
import { seeded } from '../api/support.js';
import { english } from './measure.js';

export const fasta = (path) => gunzipSync(readFileSync(path));
export const genome = (path) =>
  fasta(path)
    .toString()
    .replace(/^>.*|\n/g, '');

/** Whole copies, to `size` bytes or more. */
export const repeated = (bytes, size) =>
  Buffer.concat(Array(Math.ceil(size / bytes.length)).fill(bytes));

export const texts = {
  English: (size) => Buffer.from(english(size)),
  Chinese: (size) => repeated(readFileSync(corpusFiles.chinese), size),
  DNA: (size) => repeated(Buffer.from(genome(corpusFiles.eColi)), size),
};

/** What one would look for: it starts at a word, and has only letters, spaces and commas. */
const phrases = {
  English: (length) => new RegExp(`\\b[A-Za-z][A-Za-z ,]{${length - 1}}`),
  Chinese: (length) => new RegExp(`\\p{sc=Han}[\\p{sc=Han}，]{${length - 1}}`, 'u'),
  DNA: (length) => new RegExp(`[ACGT]{${length}}`),
};

const seed = Number(process.env.CHUAN_SEED ?? 2026);

/** The first phrase of each length after a seeded place in the text. */
export function drawPatterns(name, bytes, lengths) {
  const random = seeded(seed);
  const text = bytes.toString('utf8', 0, 4e6);
  return lengths.map(
    (length) => phrases[name](length).exec(text.slice(random(text.length >> 1)))[0],
  );
}
