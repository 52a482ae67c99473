import { type FlateError, FlateErrorCode, Gunzip, ZipPassThrough } from 'fflate';
import { type Chunk, type Chunks, joined } from './chunks.ts';

/** fflate offers its CRC-32 only as part of a zip entry. */
function newSums(): ZipPassThrough {
  const sums = new ZipPassThrough('');
  sums.ondata = () => {};
  return sums;
}

function withoutLastNuls(chunk: Chunk): Chunk {
  let length = chunk.length;
  while (length > 0 && chunk[length - 1] === 0) length--;
  return chunk.subarray(0, length);
}

/** fflate ignores a member's trailer, and so would unpack damage silently. */
export async function* gunzipByLibrary(chunks: Chunks): AsyncGenerator<Chunk> {
  // A member is reported once its header is read, and the trailer before it must still be here.
  const longestHeader = 4096;
  const trailerSize = 8;
  let recent = new Uint8Array();
  let size = 0;
  let sums = newSums();

  /** Checks the trailer, which ends at one of those places in `bytes`. */
  function endMember(bytes: Chunk, ends: number[]): void {
    sums.push(new Uint8Array(), true);
    const stated = new DataView(bytes.buffer);
    const fits = (end: number) =>
      stated.getInt32(end - trailerSize, true) === (sums.crc | 0) &&
      stated.getInt32(end - trailerSize / 2, true) === (sums.size | 0);
    if (!ends.some(fits)) throw new Error('The checksum or the length is wrong.');
    sums = newSums();
  }

  const unpacked: Chunk[] = [];
  const inflater = new Gunzip((chunk) => {
    sums.push(chunk);
    unpacked.push(chunk as Chunk);
  });
  inflater.onmember = (end) => endMember(recent, [recent.length - (size - end)]);
  function* push(chunk: Chunk): Generator<Chunk> {
    recent = joined([recent.subarray(-longestHeader), chunk]);
    size += chunk.length;
    inflater.push(chunk.slice());
    yield* unpacked.splice(0);
  }
  function* pushNuls(count: number): Generator<Chunk> {
    for (let left = count; left > 0; left -= longestHeader) {
      yield* push(new Uint8Array(Math.min(left, longestHeader)));
    }
  }

  // Tapes and archivers pad a file with NULs, so those at the end wait to see if more follows.
  let nuls = 0;
  for await (const chunk of chunks) {
    const solid = withoutLastNuls(chunk);
    if (solid.length > 0) {
      yield* pushNuls(nuls);
      yield* push(solid);
      nuls = 0;
    }
    nuls += chunk.length - solid.length;
  }
  // The member may end in NULs too: an empty one, which takes 20 bytes, in nine.
  const ends = Array.from({ length: Math.min(nuls, 9) + 1 }, (_, k) => k)
    .filter((k) => size + k >= 20)
    .map((k) => recent.length + k);
  const last = joined([recent, new Uint8Array(9)]);
  try {
    // Once the member is whole, fflate looks for the next header, and refuses four NULs as that.
    yield* pushNuls(nuls + 4);
  } catch (cause) {
    if ((cause as FlateError).code !== FlateErrorCode.InvalidHeader) throw cause;
    yield* unpacked;
    return endMember(last, ends);
  }
  throw new Error('The last member is cut short.');
}
