import { checkCallback, checkOptions, checkString, checkWithin } from '../arguments.ts';
import { ChuanError } from '../error.ts';
import type { Core } from '../instantiate.ts';
import { unwrap } from '../outcome.ts';
import { borrowAsync } from '../text.ts';
import { casesOf, detection } from './cases.ts';
import { callWithPair, type TakeCases } from './core.ts';
import { openScreening } from './screening.ts';
import type { VirusApi, VirusCase, VirusColumns } from './types.ts';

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

function checkColumns(columns: VirusColumns, hasVirus: boolean): VirusColumns {
  const [virus, dna] = (['virus', 'dna'] as const).map((side) =>
    checkWithin(`columns.${side}`, columns?.[side], 1, 2 ** 31 - 1),
  ) as [number, number];
  if (virus !== dna && !hasVirus) return { virus, dna };
  const cause = hasVirus ? 'is for a batch, so it cannot go with `virus`' : 'must name two columns';
  throw new ChuanError('invalid-argument', `columns ${cause}.`);
}

export function virusApi(core: Core): VirusApi {
  return {
    detectVirus(virus, dna) {
      checkString('virus', virus);
      checkString('dna', dna);
      return detection(virus, unwrap(callWithPair(core, 'detectVirus', virus, dna)));
    },

    async detectVirusFile(file, options = {}) {
      const { encoding, signal, virus, columns, onNotice } = checkOptions(options);
      checkCallback('onNotice', onNotice);
      const chosen = columns === undefined ? columns : checkColumns(columns, virus !== undefined);
      const all: VirusCase[] = [];
      const { remarks, table } = await borrowAsync(openScreening(core), async (screening) => {
        await screening.addFile(file, { encoding, signal });
        if (typeof virus === 'string') screening.addText(virus);
        else if (virus !== undefined) await screening.addFile(virus, { signal });
        return screening.screen(collectInto(all), chosen);
      });
      if (table?.doubt) unwrap({ error: table.doubt });
      for (const notice of remarks) onNotice?.(notice);
      return all;
    },
  };
}
