import { ChuanError } from '../error.ts';
import { type Chunk, type Chunks, readStream } from './chunks.ts';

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

/** fflate fills its tables as it loads, and the page's first answer should not wait for that. */
async function* byLibrary(chunks: Chunks): AsyncGenerator<Chunk> {
  const { gunzipByLibrary } = await import('./gunzip-by-library.ts');
  yield* gunzipByLibrary(chunks);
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
