import { checkCallback, checkOptions, checkString } from '../arguments.ts';
import type { Core } from '../instantiate.ts';
import { unwrap } from '../outcome.ts';
import { callWithPair } from './core.ts';
import { casesOf, detection, readWhole, screen } from './screening.ts';
import type { VirusApi } from './types.ts';

export function virusApi(core: Core): VirusApi {
  return {
    detectVirus(virus, dna) {
      checkString('virus', virus);
      checkString('dna', dna);
      return detection(virus, unwrap(callWithPair(core, 'detectVirus', virus, dna)));
    },

    async detectVirusFile(file, options = {}) {
      const { encoding, signal, virus, onNotice } = checkOptions(options);
      checkCallback('onNotice', onNotice);
      const { text } = await readWhole(core, file, { encoding, signal });
      const viruses =
        typeof virus === 'string' || virus === undefined
          ? virus
          : (await readWhole(core, virus, { signal })).text;
      const screening = screen(
        core,
        viruses === undefined ? { batch: text } : { virus: viruses, dna: text },
      );
      for (const remark of screening.remarks) onNotice?.(remark);
      const cases = casesOf(screening);
      return Array.from({ length: cases.count }, (_, k) => cases.at(k));
    },
  };
}
