import { Gunzip, ZipPassThrough } from 'fflate';
import { ChuanError } from '../error.ts';
import { type Chunk, type Chunks, joined, readStream } from './chunks.ts';

function byPlatform(chunks: Chunks): AsyncGenerator<Chunk> {
  const inflater = new DecompressionStream('gzip');
  const source = new ReadableStream<BufferSource>({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value.slice());
    },
    cancel: async () => void (await chunks.return?.()),
  });
  return readStream(source.pipeThrough(inflater));
}

/** fflate offers its CRC-32 only as part of a zip entry. */
function newSums(): ZipPassThrough {
  const sums = new ZipPassThrough('');
  sums.ondata = () => {};
  return sums;
}

/** fflate ignores a member's trailer, and so would unpack damage silently. */
async function* byLibrary(chunks: Chunks): AsyncGenerator<Chunk> {
  // A member is reported once its header is read, and the trailer before it must still be here.
  const longestHeader = 4096;
  let recent = new Uint8Array();
  let size = 0;
  let sums = newSums();
  function endMember(end: number): void {
    sums.push(new Uint8Array(), true);
    const stated = new DataView(recent.buffer, recent.length - (size - end) - 8);
    if (
      stated.getInt32(0, true) !== (sums.crc | 0) ||
      stated.getInt32(4, true) !== (sums.size | 0)
    ) {
      throw new Error('The checksum or the length is wrong.');
    }
    sums = newSums();
  }

  const unpacked: Chunk[] = [];
  const inflater = new Gunzip((chunk) => {
    sums.push(chunk);
    unpacked.push(chunk as Chunk);
  });
  inflater.onmember = endMember;
  for await (const chunk of chunks) {
    recent = joined([recent.subarray(-longestHeader), chunk]);
    size += chunk.length;
    inflater.push(chunk.slice());
    yield* unpacked.splice(0);
  }
  inflater.push(new Uint8Array(), true);
  yield* unpacked;
  endMember(size);
}

/**
 * The platform is faster, but Safari before 16.4 lacks it, and browsers stop at a second member. The
 * library then starts over. Each chunk is inflated whole, at up to 1,000 to 1, so they should be small.
 */
export async function* gunzip(open: () => Chunks): AsyncGenerator<Chunk> {
  let given = 0;
  for (const unpack of [byPlatform, byLibrary]) {
    try {
      let size = 0;
      for await (const chunk of unpack(open())) {
        size += chunk.length;
        if (size > given) yield chunk.subarray(given - size);
        given = Math.max(given, size);
      }
      return;
    } catch (cause) {
      if (cause instanceof ChuanError) throw cause;
    }
  }
  throw new ChuanError('bad-gzip', 'The gzip file is damaged or cut short.');
}
