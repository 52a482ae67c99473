// Apart from instantiate.ts, so that a worker can be handed the module and not carry a second copy.
import base64 from '#core/binary';
import { ChuanError } from './error.ts';

export async function compile(): Promise<WebAssembly.Module> {
  const decoded = atob(base64);
  const bytes = new Uint8Array(decoded.length);
  for (let k = 0; k < bytes.length; k++) bytes[k] = decoded.charCodeAt(k);
  try {
    return await WebAssembly.compile(bytes);
  } catch (cause) {
    throw new ChuanError('no-webassembly', `WebAssembly is turned off or forbidden here: ${cause}`);
  }
}
