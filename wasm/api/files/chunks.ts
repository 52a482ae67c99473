// Bytes as they are read. A chunk is valid only until the next one is asked for.
import { ChuanError } from '../error.ts';

export type Chunk = Uint8Array<ArrayBuffer>;
export type Chunks = AsyncIterableIterator<Chunk> | IterableIterator<Chunk>;

const readSize = 1 << 20;

const isBrowser = typeof FileReader !== 'undefined';
const nextTurn = isBrowser ? undefined : Reflect.get(globalThis, 'setImmediate');

/** Chromium may collect a filling reader that is only awaited, whose read then never ends. */
const openReaders = new Set<ReadableStreamGenericReader>();

function fillingReader(stream: ReadableStream<Chunk>): ReadableStreamBYOBReader | undefined {
  try {
    return stream.getReader({ mode: 'byob' });
  } catch {
    return undefined;
  }
}

/**
 * Reading into one buffer is three times as fast in Chromium as letting the stream allocate. Node
 * allocates either way, and would then copy.
 */
export async function* readStream(stream: ReadableStream<Chunk>): AsyncGenerator<Chunk> {
  const filler = isBrowser ? fillingReader(stream) : undefined;
  const reader = filler ?? stream.getReader();
  let buffer = filler && new ArrayBuffer(readSize);
  openReaders.add(reader);
  try {
    for (;;) {
      const { done, value } = await reader.read((buffer && new Uint8Array(buffer)) as Chunk);
      if (done) return;
      buffer &&= value.buffer;
      yield value;
    }
  } finally {
    openReaders.delete(reader);
    reader.cancel().catch(() => {});
  }
}

/**
 * Reads the file as one stream, and not in slices. Slices are slower in Chromium, and Node 20 gives
 * a file above 4 GB a wrong size.
 */
export async function* chunksOf(blob: Blob): AsyncGenerator<Chunk> {
  try {
    for await (const chunk of readStream(blob.stream())) {
      // Node begins a file's next read only when this turn ends. It then overlaps the caller's work.
      if (nextTurn) await new Promise(nextTurn);
      yield chunk;
    }
  } catch (cause) {
    const advice = 'It may be a folder, or have changed or moved since it was chosen';
    throw new ChuanError('unreadable', `The file could not be read. ${advice}: ${cause}`);
  }
}

export function* inPieces(chunk: Chunk, size: number): Generator<Chunk> {
  for (let at = 0; at < chunk.length; at += size) yield chunk.subarray(at, at + size);
}

export function joined(parts: Uint8Array[]): Chunk {
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
