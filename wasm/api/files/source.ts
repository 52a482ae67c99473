// A file's content, unpacked if need be, which can be read several times over.
import type { Format } from '../names.ts';
import { borrow, fill } from '../text.ts';
import { type Chunk, type Chunks, chunksOf, inPieces, joined } from './chunks.ts';
import type { FilesCore } from './core.ts';
import { gunzip } from './gunzip.ts';

/** Small enough to stay in the processor's cache from the check to the search. */
const pieceSize = 1 << 16;
const packedPieceSize = 1 << 14;
const pauseInterval = 50;

export interface Source {
  format: Format;
  packed: boolean;
  pieces(): AsyncGenerator<Chunk>;
}

export interface Watch {
  signal?: AbortSignal | undefined;
  /** Called between pieces with the number of the file's bytes that this pass has read. */
  onPause?: ((bytes: number) => void) | undefined;
}

export async function openSource(core: FilesCore, blob: Blob, watch: Watch): Promise<Source> {
  let packed = false;
  let bytes = 0;

  async function* counted(size: number): Chunks {
    bytes = 0;
    for await (const piece of inPieces(chunksOf(blob), size)) {
      bytes += piece.length;
      yield piece;
    }
  }

  async function* pieces(): AsyncGenerator<Chunk> {
    let paused = performance.now();
    watch.signal?.throwIfAborted();
    const all = packed ? inPieces(gunzip(counted(packedPieceSize)), pieceSize) : counted(pieceSize);
    for await (const piece of all) {
      yield piece;
      if (performance.now() - paused >= pauseInterval) {
        watch.onPause?.(bytes);
        // Reads that are ready never leave the microtask queue, so a click would not be seen.
        await new Promise((resolve) => setTimeout(resolve));
        paused = performance.now();
      }
      watch.signal?.throwIfAborted();
    }
  }

  async function sniff(): Promise<Format> {
    const head = await joined(pieces(), core.headSize);
    return borrow(new core.ByteBuffer(), (buffer) => core.sniff(fill(buffer, head)));
  }

  let format = await sniff();
  if (format === 'gzip') {
    packed = true;
    format = await sniff();
  }
  return { format, packed, pieces };
}
