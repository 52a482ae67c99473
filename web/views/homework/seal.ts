// A text as one word of letters and digits, which survives a chat and shows any damage.
// docs/homework.md gives the format.
import { deflateSync, inflateSync } from 'fflate';

/** A set, or a student's result. */
export type Kind = 'S' | 'R';

export type Sealed = { kind: Kind; index: number } & (
  | { word: string; content: string }
  | { fault: 'damaged' | 'newer' }
);

const version = 1;
const head = /CHUAN([SR])(\d)/g;
const headLength = 7;
const digits = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const block = { bytes: 5, digits: 7 };
const checkLength = 6;
/** Past any set or result, so that a made-up word cannot unpack to megabytes. */
const mostBytes = 1 << 17;

function spelled(value: number, length: number): string {
  const digit = (place: number) => digits[Math.floor(value / 62 ** place) % 62];
  return Array.from({ length }, (_, k) => digit(length - 1 - k)).join('');
}

/** FNV-1a, in which a change to any one character changes the result. */
function hashed(text: string, hash = 0x811c9dc5): number {
  let sum = hash;
  for (let k = 0; k < text.length; k++) sum = Math.imul(sum ^ text.charCodeAt(k), 0x01000193) >>> 0;
  return sum;
}

export const checkOf = (text: string) => spelled(hashed(text), checkLength);

export function seal(kind: Kind, content: string): string {
  const bytes = deflateSync(new TextEncoder().encode(content), { level: 9 });
  let word = `CHUAN${kind}${version}`;
  for (let at = 0; at < bytes.length; at += block.bytes) {
    let value = 0;
    for (let k = 0; k < block.bytes; k++) value = value * 256 + (bytes[at + k] ?? 0);
    word += spelled(value, block.digits);
  }
  return word + checkOf(word);
}

/** It ends where its check first fits, so what follows it needs no space. */
function wordAtStartOf(text: string): string | undefined {
  let hash = hashed(text.slice(0, headLength));
  for (let at = headLength; at + checkLength <= text.length; at += block.digits) {
    if (text.startsWith(spelled(hash, checkLength), at)) return text.slice(0, at + checkLength);
    hash = hashed(text.slice(at, at + block.digits), hash);
  }
  return undefined;
}

function contentOf(word: string): string | undefined {
  const bytes: number[] = [];
  for (let at = headLength; at + checkLength < word.length; at += block.digits) {
    let value = 0;
    for (const digit of word.slice(at, at + block.digits))
      value = value * 62 + digits.indexOf(digit);
    for (let k = block.bytes - 1; k >= 0; k--) bytes.push(Math.floor(value / 256 ** k) % 256);
  }
  try {
    const content = inflateSync(Uint8Array.from(bytes), { out: new Uint8Array(mostBytes) });
    return content.length < mostBytes ? new TextDecoder().decode(content) : undefined;
  } catch {
    return undefined;
  }
}

/** Every sealed word in a text. Mail may have broken one over lines, and quoted them. */
export function findSealed(text: string): Sealed[] {
  const heads = [...text.matchAll(head)];
  return heads.map(({ 1: kind, 2: its, index }, k) => {
    const end = Math.min(heads[k + 1]?.index ?? text.length, index + 2 * mostBytes);
    const [run = ''] = /^[\s\p{Cf}>0-9A-Za-z]*/u.exec(text.slice(index, end)) ?? [];
    const word = wordAtStartOf(run.replace(/[^0-9A-Za-z]/g, ''));
    const found = { kind: kind as Kind, index };
    if (word && Number(its) > version) return { ...found, fault: 'newer' };
    const content = word && contentOf(word);
    return word && content ? { ...found, word, content } : { ...found, fault: 'damaged' };
  });
}
