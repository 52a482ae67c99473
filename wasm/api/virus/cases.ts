// The core's cases as objects. There may be a million, so each is made as small as it can be.
import { faults } from '../names.ts';
import type { CaseError, Detection, VirusCase } from './types.ts';

// The layout of `Case` and `Sequence` in core/include/chuan/virus/screening.hpp.
const ofCase = { virus: 0, dna: 8, shift: 16, position: 17, size: 18 };
const ofSequence = { name: 0, letters: 2, line: 4, column: 5, fault: 6, detail: 7 };

/** `+` keeps its operands and points to them, which takes more room than this many characters. */
const worthCopying = 80;

function rotated(virus: string, shift: number): string {
  let cut = 0;
  for (let k = 0; k < shift; k++) cut += (virus.codePointAt(cut) ?? 0) > 0xffff ? 2 : 1;
  const [end, start] = [virus.slice(cut), virus.slice(0, cut)];
  return virus.length < worthCopying && cut > 0 ? [end, start].join('') : end + start;
}

export function detection(
  virus: string,
  hit: { shift: number; position: number } | null,
): Detection {
  if (!hit) return { infected: false, rotation: null, shift: null, position: null };
  return { infected: true, rotation: rotated(virus, hit.shift), ...hit };
}

export interface Fault extends Omit<CaseError, 'message'> {
  /** The character that is not a letter, or the limit. */
  detail: number;
}

function causeOf({ code, side, detail }: Fault): string {
  const name = side === 'virus' ? 'the virus' : 'the DNA';
  if (code === 'missing') return `: ${name} is missing.`;
  if (code === 'too-long') return `: ${name} is longer than ${detail} letters.`;
  if (code === 'extra-columns') return ': there is more than a virus and a DNA.';
  return `: ${JSON.stringify(String.fromCodePoint(detail))} in ${name} is not a letter.`;
}

/** Chromium keeps TextDecoder's strings outside the heap, and frees millions of them too late. */
function decodeShort(utf8: Uint8Array): string {
  const text: string = Reflect.apply(String.fromCharCode, null, utf8);
  return /[\x80-\xff]/.test(text) ? decodeURIComponent(escape(text)) : text;
}

/** Earlier cases with the same virus or the same person, whose strings a new one shares. */
export interface Kin {
  virus?: VirusCase | undefined;
  dna?: VirusCase | undefined;
}

/** Makes objects only of the cases that are asked for. */
export function casesOf(fields: Int32Array, pool: Uint8Array) {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const field = (at: number) => fields[at] as number;
  const causes = new Map<string, string>();

  function textAt(at: number): string {
    const [begin, end] = [field(at), field(at + 1)];
    const bytes = pool.subarray(begin, end);
    return bytes.length > 1000 ? decoder.decode(bytes) : decodeShort(bytes);
  }

  function faultOn(k: number, side: Fault['side']): Fault | undefined {
    const at = k * ofCase.size + ofCase[side];
    const code = faults[field(at + ofSequence.fault)];
    if (!code || code === 'none') return undefined;
    const [line, column] = [field(at + ofSequence.line), field(at + ofSequence.column)];
    return { code, side, line, column, detail: field(at + ofSequence.detail) };
  }

  function errorOf(found: Fault): CaseError {
    const { code, side, line, column } = found;
    const cause = causeOf(found);
    if (!causes.has(cause)) causes.set(cause, cause);
    const hasColumn = code === 'not-a-letter' || code === 'extra-columns';
    const place = ['Line ', line, ...(hasColumn ? [', column ', column] : [])].join('');
    return { code, side, message: place + causes.get(cause), line, column };
  }

  const fault = (k: number) => faultOn(k, 'virus') ?? faultOn(k, 'dna');
  const isInfected = (k: number) => field(k * ofCase.size + ofCase.position) > 0;

  function at(k: number, kin: Kin = {}): VirusCase {
    const start = k * ofCase.size;
    const virus = kin.virus?.virus ?? textAt(start + ofCase.virus + ofSequence.letters);
    const found = fault(k);
    const infected = isInfected(k);
    const shift = field(start + ofCase.shift);
    // One literal: an object built by spreading takes several times the room.
    return {
      virus,
      dna: kin.dna?.dna ?? textAt(start + ofCase.dna + ofSequence.letters),
      virusName: kin.virus?.virusName ?? textAt(start + ofCase.virus + ofSequence.name),
      dnaName: kin.dna?.dnaName ?? textAt(start + ofCase.dna + ofSequence.name),
      line: field(start + ofCase.dna + ofSequence.line),
      infected: found ? null : infected,
      rotation: infected ? rotated(virus, shift) : null,
      shift: infected ? shift : null,
      position: infected ? field(start + ofCase.position) : null,
      error: found ? errorOf(found) : null,
    } as VirusCase;
  }

  return { count: fields.length / ofCase.size, at, fault, isInfected };
}

export type Cases = ReturnType<typeof casesOf>;
