// Apart from instantiate.ts, so that a worker can be handed the module and not carry a second copy.
import base64 from '#core/binary';
import { fromBase64 } from './base64.ts';
import { ChuanError } from './error.ts';

const emptyModule = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

/** Whether WebAssembly is there and allowed, which is so even in an engine too old for the core. */
export function hasWebAssembly(): boolean {
  try {
    return Boolean(new WebAssembly.Module(emptyModule));
  } catch {
    return false;
  }
}

export async function compile(): Promise<WebAssembly.Module> {
  try {
    return await WebAssembly.compile(fromBase64(base64));
  } catch (cause) {
    const why = hasWebAssembly() ? 'too old' : 'turned off or forbidden';
    throw new ChuanError('no-webassembly', `WebAssembly is ${why} here: ${cause}`);
  }
}

/** Holds up the thread for a few milliseconds, so that the first paint can show a result. */
export async function compileAtOnce(): Promise<WebAssembly.Module> {
  try {
    return new WebAssembly.Module(fromBase64(base64));
  } catch {
    // Chrome before 115 allows this only up to 4 KB.
    return compile();
  }
}
