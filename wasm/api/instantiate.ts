import createCore from '#core/glue';
import simdBase64 from '#core/simd';
import { fromBase64 } from './base64.ts';
import type { FilesCore } from './files/core.ts';
import type { MatchCore } from './match/core.ts';
import type { SearchCore } from './search/core.ts';
import type { VirusCore } from './virus/core.ts';

/** The Embind module. Private to this project: it changes without notice. */
export type Core = MatchCore & FilesCore & SearchCore & VirusCore;

/** Links simd/filter.cpp to the core, if the engine has SIMD. */
async function addSimd(core: Core, { exports }: WebAssembly.Instance): Promise<boolean> {
  const bytes = fromBase64(simdBase64);
  if (!WebAssembly.validate(bytes)) return false;
  // The optimiser shortens the exports' names.
  const memory = Object.values(exports).find((it) => it instanceof WebAssembly.Memory);
  const table = Object.values(exports).find((it) => it instanceof WebAssembly.Table);
  if (!memory || !table) throw new Error('The core was built without its memory or its table.');
  const { instance } = await WebAssembly.instantiate(bytes, { env: { memory } });
  const index = table.grow(1);
  table.set(index, instance.exports.simd_filter);
  core.installFilter(index);
  return true;
}

export async function instantiate(module: WebAssembly.Module): Promise<Core> {
  let instance!: WebAssembly.Instance;
  const core = await new Promise<Core>((resolve, reject) => {
    createCore({
      locateFile: () => '',
      instantiateWasm(imports, done) {
        WebAssembly.instantiate(module, imports)
          .then((made) => {
            instance = made;
            done(made, module);
          })
          .catch(reject);
        return {};
      },
    }).then((made) => resolve(made as Core), reject);
  });
  core.hasSimd = await addSimd(core, instance);
  return core;
}
