// Texts into the core's readers.

import { type Reading, readText } from '../files/read.ts';
import type { FileOptions } from '../files/types.ts';
import type { Core } from '../instantiate.ts';
import { outOfRange, unwrap } from '../outcome.ts';
import type { ScreeningReport, ScreeningText, TakeCases, VirusCore } from './core.ts';
import type { VirusColumns } from './types.ts';

function checkSize(core: VirusCore, size: number): void {
  if (size > core.maxScreeningFile) throw outOfRange('file-too-large', 0, core.maxScreeningFile);
}

export async function readWhole(
  core: Core,
  file: Blob,
  options: FileOptions,
): Promise<Reading & { text: string }> {
  // Room that is never written costs nothing, and one decoding leaves no pieces to be joined.
  const whole = new Uint8Array(core.maxScreeningFile);
  let size = 0;
  const reading = await readText(core, file, options, () => {
    size = 0;
    return (bytes) => {
      checkSize(core, size + bytes.length);
      whole.set(bytes, size);
      size += bytes.length;
    };
  });
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(whole.subarray(0, size));
  return { ...reading, text };
}

/** Add a batch, or the people and then the viruses, and then screen them. */
export function openScreening(core: Core) {
  const text: ScreeningText = new core.ScreeningText();
  /** Where each text that was added begins. */
  const starts: number[] = [];
  let size = 0;

  /** Returns a function that appends to the last text, which it empties. */
  function beginText(): (bytes: Uint8Array) => void {
    const start = starts.at(-1) ?? 0;
    size = start;
    text.extend(size, 0);
    return (bytes) => {
      checkSize(core, size + bytes.length - start);
      text.extend(size, bytes.length).set(bytes);
      size += bytes.length;
    };
  }

  return {
    addText(typed: string): void {
      checkSize(core, typed.length);
      starts.push(size);
      beginText()(new TextEncoder().encode(typed));
    },
    async addFile(file: Blob, options: FileOptions): Promise<void> {
      starts.push(size);
      await readText(core, file, options, beginText);
    },
    screen(take: TakeCases, columns?: VirusColumns): ScreeningReport {
      const [, peopleSize] = starts;
      return unwrap(
        peopleSize === undefined
          ? text.screenBatch(columns, take)
          : text.screenSides(peopleSize, take),
      );
    },
    pool: () => text.pool(),
    delete: () => text.delete(),
  };
}

export type Screening = ReturnType<typeof openScreening>;
