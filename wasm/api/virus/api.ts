import { checkCallback, checkOptions, checkString } from '../arguments.ts';
import type { Core } from '../instantiate.ts';
import { unwrap } from '../outcome.ts';
import { borrowAsync } from '../text.ts';
import { casesOf, detection } from './cases.ts';
import { callWithPair, type TakeCases } from './core.ts';
import { openScreening } from './screening.ts';
import type { VirusApi, VirusCase } from './types.ts';

function collectInto(all: VirusCase[]): TakeCases {
  return (fields, pool, viruses) => {
    const cases = casesOf(fields, pool);
    for (let k = 0; k < cases.count; k++) {
      const next = all.length;
      const virus = viruses > 0 && next >= viruses ? all[next - viruses] : undefined;
      const dna = viruses > 0 && next % viruses > 0 ? all[next - 1] : undefined;
      all.push(cases.at(k, { virus, dna }));
    }
  };
}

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
      const all: VirusCase[] = [];
      const notices = await borrowAsync(openScreening(core), async (screening) => {
        await screening.addFile(file, { encoding, signal });
        if (typeof virus === 'string') screening.addText(virus);
        else if (virus !== undefined) await screening.addFile(virus, { signal });
        return screening.screen(collectInto(all));
      });
      for (const notice of notices) onNotice?.(notice);
      return all;
    },
  };
}
