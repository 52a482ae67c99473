// Apart from instantiate.ts, so that a worker can be handed the module and not carry a second copy.
import base64 from '#core/binary';
import { fromBase64 } from './base64.ts';
import { ChuanError } from './error.ts';
import { gunzip, joined } from './files/chunks.ts';

export async function compile(): Promise<WebAssembly.Module> {
  const bytes = await joined(gunzip([fromBase64(base64)].values()));
  try {
    return await WebAssembly.compile(bytes);
  } catch (cause) {
    throw new ChuanError('no-webassembly', `WebAssembly is turned off or forbidden here: ${cause}`);
  }
}
