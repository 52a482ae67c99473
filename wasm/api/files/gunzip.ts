import { Gunzip, ZipPassThrough } from 'fflate';
import { ChuanError } from '../error.ts';
import { type Chunk, type Chunks, readStream } from './chunks.ts';

function byPlatform(chunks: Chunks): AsyncGenerator<Chunk> {
  const source = new ReadableStream<BufferSource>({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value.slice());
    },
    cancel: async () => void (await chunks.return?.()),
  });
  return readStream(source.pipeThrough(new DecompressionStream('gzip')));
}

/** For Safari before 16.4. fflate ignores the file's trailer, and so would unpack damage silently. */
async function* byLibrary(chunks: Chunks): AsyncGenerator<Chunk> {
  // fflate offers its CRC-32 only as part of a zip entry.
  const sums = new ZipPassThrough('');
  sums.ondata = () => {};
  const unpacked: Chunk[] = [];
  const inflater = new Gunzip((chunk) => {
    sums.push(chunk);
    unpacked.push(chunk as Chunk);
  });
  let trailer = new Uint8Array(8);
  for await (const chunk of chunks) {
    trailer = Uint8Array.of(...trailer, ...chunk.subarray(-8)).slice(-8);
    inflater.push(chunk.slice());
    yield* unpacked.splice(0);
  }
  inflater.push(new Uint8Array(), true);
  yield* unpacked;
  sums.push(new Uint8Array(), true);
  const stated = new DataView(trailer.buffer);
  if (stated.getInt32(0, true) !== (sums.crc | 0) || stated.getInt32(4, true) !== (sums.size | 0)) {
    throw new Error('The checksum or the length is wrong.');
  }
}

/** Each chunk is inflated whole, at up to 1,000 to 1, so the chunks should be small. */
export async function* gunzip(chunks: Chunks): AsyncGenerator<Chunk> {
  try {
    yield* typeof DecompressionStream === 'undefined' ? byLibrary(chunks) : byPlatform(chunks);
  } catch (cause) {
    if (cause instanceof ChuanError) throw cause;
    const why = 'it is damaged, cut short, or several gzip files in one';
    throw new ChuanError('bad-gzip', `The gzip file could not be unpacked: ${why}.`);
  }
}
