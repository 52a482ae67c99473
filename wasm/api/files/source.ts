// A file's content, unpacked if need be, which can be read several times over.
import type { Format } from '../names.ts';
import { borrowAsync, fill } from '../text.ts';
import { type Chunk, type Chunks, chunksOf, inPieces } from './chunks.ts';
import type { FilesCore, Judge } from './core.ts';
import { gunzip } from './gunzip.ts';

/** Small enough to stay in the processor's cache from the check to the search. */
const pieceSize = 1 << 16;
const packedPieceSize = 1 << 14;
const pauseInterval = 50;

export interface Source {
  format: Format;
  /** Whether a byte-order mark gives the format. */
  marked: boolean;
  packed: boolean;
  /** Hands over the pieces for as long as `use` returns true, and tells whether that was all. */
  read(use: (piece: Chunk) => boolean): Promise<boolean>;
  /** Reads as much as the judge wants, and frees it. */
  ask<Verdict>(judge: Judge<Verdict>): Promise<Verdict>;
}

export interface Watch {
  signal?: AbortSignal | undefined;
  /** Called between pieces with the number of the file's bytes that this pass has read. */
  onPause?: ((bytes: number) => void) | undefined;
}

export async function openSource(core: FilesCore, blob: Blob, watch: Watch): Promise<Source> {
  let packed = false;
  let bytes = 0;

  async function* packedPieces(): Chunks {
    bytes = 0;
    for await (const chunk of chunksOf(blob)) {
      for (const piece of inPieces(chunk, packedPieceSize)) {
        bytes += piece.length;
        yield piece;
      }
    }
  }

  const read: Source['read'] = async (use) => {
    let paused = performance.now();
    bytes = 0;
    watch.signal?.throwIfAborted();
    for await (const chunk of packed ? gunzip(packedPieces) : chunksOf(blob)) {
      for (const piece of inPieces(chunk, pieceSize)) {
        if (!use(piece)) return false;
        if (!packed) bytes += piece.length;
        if (performance.now() - paused >= pauseInterval) {
          watch.onPause?.(bytes);
          // Reads that are ready never leave the microtask queue, so a click would not be seen.
          await new Promise((resolve) => setTimeout(resolve));
          paused = performance.now();
        }
        watch.signal?.throwIfAborted();
      }
    }
    return true;
  };

  const ask: Source['ask'] = (judge) =>
    borrowAsync(judge, () =>
      borrowAsync(new core.ByteBuffer(), async (buffer) => {
        await read((piece) => judge.push(fill(buffer, piece)));
        return judge.verdict();
      }),
    );

  let head = await ask(new core.Head());
  if (head.format === 'gzip') {
    packed = true;
    head = await ask(new core.Head());
  }
  return { ...head, packed, read, ask };
}
