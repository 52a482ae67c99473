// Texts into the core's readers, and their cases out.

import { type Reading, readText } from '../files/read.ts';
import type { FileOptions } from '../files/types.ts';
import type { Core } from '../instantiate.ts';
import { faults } from '../names.ts';
import { outOfRange, unwrap } from '../outcome.ts';
import { borrow, fill } from '../text.ts';
import type { Screening, VirusCore } from './core.ts';
import type { CaseError, Detection, VirusCase } from './types.ts';

export type ScreeningInput = { batch: string } | { virus: string; dna: string };

function checkSize(core: VirusCore, size: number): void {
  if (size > core.maxScreeningFile) throw outOfRange('file-too-large', 0, core.maxScreeningFile);
}

export async function readWhole(
  core: Core,
  file: Blob,
  options: FileOptions,
): Promise<Reading & { text: string }> {
  let text = '';
  const reading = await readText(core, file, options, () => {
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    let size = 0;
    text = '';
    return (bytes) => {
      size += bytes.length;
      checkSize(core, size);
      text += decoder.decode(bytes, { stream: true });
    };
  });
  return { ...reading, text };
}

export function screen(core: VirusCore, input: ScreeningInput): Screening {
  function withBytes(text: string, use: VirusCore['screenBatch']) {
    const bytes = new TextEncoder().encode(text);
    checkSize(core, bytes.length);
    return borrow(new core.ByteBuffer(), (buffer) => use(fill(buffer, bytes)));
  }
  return unwrap(
    'batch' in input
      ? withBytes(input.batch, (text) => core.screenBatch(text))
      : withBytes(input.virus, (left) =>
          withBytes(input.dna, (right) => core.screenSides(left, right)),
        ),
  );
}

export function detection(
  virus: string,
  hit: { shift: number; position: number } | null,
): Detection {
  if (!hit) return { infected: false, rotation: null, shift: null, position: null };
  let cut = 0;
  for (let k = 0; k < hit.shift; k++) cut += (virus.codePointAt(cut) ?? 0) > 0xffff ? 2 : 1;
  return { infected: true, rotation: virus.slice(cut) + virus.slice(0, cut), ...hit };
}

// The layout of `Case` and `Sequence` in core/include/chuan/virus/screening.hpp.
const ofCase = { virus: 0, dna: 8, shift: 16, position: 17, size: 18 };
const ofSequence = { name: 0, letters: 2, line: 4, column: 5, fault: 6, detail: 7 };

export interface Fault extends Omit<CaseError, 'message'> {
  /** The character that is not a letter, or the limit. */
  detail: number;
}

function messageOf({ code, side, line, column, detail }: Fault): string {
  const name = side === 'virus' ? 'the virus' : 'the DNA';
  if (code === 'missing') return `Line ${line}: ${name} is missing.`;
  if (code === 'too-long') return `Line ${line}: ${name} is longer than ${detail} letters.`;
  const cause =
    code === 'extra-columns'
      ? 'there is more than a virus and a DNA'
      : `${JSON.stringify(String.fromCodePoint(detail))} in ${name} is not a letter`;
  return `Line ${line}, column ${column}: ${cause}.`;
}

/** Makes objects only of the cases that are asked for: there may be a million. */
export function casesOf({ cases, pool }: Screening) {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const field = (at: number) => cases[at] as number;
  // A FASTA record is in many cases.
  const longTexts = new Map<number, string>();

  function textAt(at: number): string {
    const [begin, end] = [field(at), field(at + 1)];
    if (begin === end) return '';
    const text = longTexts.get(begin) ?? decoder.decode(pool.subarray(begin, end));
    if (text.length > 100) longTexts.set(begin, text);
    return text;
  }

  function faultOn(k: number, side: Fault['side']): Fault | undefined {
    const at = k * ofCase.size + ofCase[side];
    const code = faults[field(at + ofSequence.fault)];
    if (!code || code === 'none') return undefined;
    const [line, column] = [field(at + ofSequence.line), field(at + ofSequence.column)];
    return { code, side, line, column, detail: field(at + ofSequence.detail) };
  }

  const fault = (k: number) => faultOn(k, 'virus') ?? faultOn(k, 'dna');
  const position = (k: number) => field(k * ofCase.size + ofCase.position);

  function at(k: number): VirusCase {
    const start = k * ofCase.size;
    const given = {
      virus: textAt(start + ofCase.virus + ofSequence.letters),
      dna: textAt(start + ofCase.dna + ofSequence.letters),
      virusName: textAt(start + ofCase.virus + ofSequence.name),
      dnaName: textAt(start + ofCase.dna + ofSequence.name),
      line: field(start + ofCase.dna + ofSequence.line),
    };
    const found = fault(k);
    if (found) {
      const { code, side, line, column } = found;
      const error = { code, side, message: messageOf(found), line, column };
      return { ...given, infected: null, rotation: null, shift: null, position: null, error };
    }
    const hit = { shift: field(start + ofCase.shift), position: position(k) };
    return { ...given, ...detection(given.virus, hit.position > 0 ? hit : null), error: null };
  }

  return {
    count: cases.length / ofCase.size,
    at,
    fault,
    isInfected: (k: number) => position(k) > 0,
  };
}

export type Cases = ReturnType<typeof casesOf>;
