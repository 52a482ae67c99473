// The core's cases as objects. There may be a million, so each is made as small as it can be.
import { faults, verdicts } from '../names.ts';
import type { CaseError, Detection, VirusCase } from './types.ts';

// The layout of `CaseFields` in bindings/virus.cpp.
const of = {
  virusName: 0,
  virus: 2,
  dnaName: 4,
  dna: 6,
  cells: 8,
  line: 10,
  kinds: 11,
  outcome: 12,
};
const fieldCount = 15;
/** `cell_end` in the core. */
const cellEnd = 0xff;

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
  const field = (k: number, at: number) => fields[k * fieldCount + at] as number;
  const bytesAt = (k: number, at: number) => pool.subarray(field(k, at), field(k, at + 1));
  const decode = (bytes: Uint8Array) =>
    bytes.length > 1000 ? decoder.decode(bytes) : decodeShort(bytes);
  const textAt = (k: number, at: number) =>
    field(k, at) === field(k, at + 1) ? '' : decode(bytesAt(k, at));
  const kind = (k: number, byte: number) => (field(k, of.kinds) >> (8 * byte)) & 0xff;
  const causes = new Map<string, string>();

  function fault(k: number): Fault | undefined {
    const code = faults[kind(k, 0)];
    if (!code || code === 'none') return undefined;
    const [line, column] = [field(k, of.outcome), field(k, of.outcome + 1)];
    const side = kind(k, 1) ? 'dna' : 'virus';
    return { code, side, line, column, detail: field(k, of.outcome + 2) };
  }

  function errorOf(found: Fault): CaseError {
    const { code, side, line, column } = found;
    const cause = causeOf(found);
    if (!causes.has(cause)) causes.set(cause, cause);
    const hasColumn = code === 'not-a-letter' || code === 'extra-columns';
    const place = ['Line ', line, ...(hasColumn ? [', column ', column] : [])].join('');
    return { code, side, message: place + causes.get(cause), line, column };
  }

  const isInfected = (k: number) => kind(k, 0) === 0 && field(k, of.outcome + 1) > 0;

  const sizeAt = (k: number, at: number) => field(k, at + 1) - field(k, at);
  const hasLongerVirus = (k: number) => kind(k, 0) === 0 && sizeAt(k, of.virus) > sizeAt(k, of.dna);

  /** The file's own verdict, if that is not ours. */
  function otherVerdict(k: number) {
    const stated = verdicts[kind(k, 2)];
    return stated === 'none' ? undefined : stated;
  }

  /** Its row of a batch. Nothing if it is only two sequences, in no columns. */
  function cells(k: number): string[] | undefined {
    const row = bytesAt(k, of.cells);
    if (row.length === 0) return undefined;
    const texts: string[] = [];
    for (let begin = 0; begin <= row.length; ) {
      const found = row.indexOf(cellEnd, begin);
      const end = found < 0 ? row.length : found;
      texts.push(decode(row.subarray(begin, end)));
      begin = end + 1;
    }
    return texts;
  }

  function at(k: number, kin: Kin = {}): VirusCase {
    const virus = kin.virus?.virus ?? textAt(k, of.virus);
    const found = fault(k);
    const infected = isInfected(k);
    const shift = field(k, of.outcome);
    // One literal: an object built by spreading takes several times the room.
    return {
      virus,
      dna: kin.dna?.dna ?? textAt(k, of.dna),
      virusName: kin.virus?.virusName ?? textAt(k, of.virusName),
      dnaName: kin.dna?.dnaName ?? textAt(k, of.dnaName),
      line: field(k, of.line),
      infected: found ? null : infected,
      rotation: infected ? rotated(virus, shift) : null,
      shift: infected ? shift : null,
      position: infected ? field(k, of.outcome + 1) : null,
      error: found ? errorOf(found) : null,
    } as VirusCase;
  }

  const count = fields.length / fieldCount;
  return { count, at, cells, fault, isInfected, hasLongerVirus, otherVerdict };
}

export type Cases = ReturnType<typeof casesOf>;
