import createCore from '#core/glue';
import type { MatchCore } from './match/core.ts';

/** The Embind module. Private to this project: it changes without notice. */
export type Core = MatchCore;

export function instantiate(module: WebAssembly.Module): Promise<Core> {
  return new Promise((resolve, reject) => {
    createCore({
      locateFile: () => '',
      instantiateWasm(imports, done) {
        WebAssembly.instantiate(module, imports)
          .then((instance) => done(instance, module))
          .catch(reject);
        return {};
      },
    }).then((core) => resolve(core as Core), reject);
  });
}
