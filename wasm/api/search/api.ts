import { checkBytes, checkCallback, checkChoice, checkOptions } from '../arguments.ts';
import { closable } from '../closable.ts';
import type { Core } from '../instantiate.ts';
import { unwrap } from '../outcome.ts';
import { openScanner, pushBytes } from './core.ts';
import { scanFile } from './search-file.ts';
import type { SearchApi } from './types.ts';

export function searchApi(core: Core): SearchApi {
  return {
    scanner(pattern) {
      const { open, close } = closable(openScanner(core, pattern), 'scanner');
      return {
        push: (bytes) => pushBytes(open(), checkBytes('utf8Bytes', bytes)),
        finish() {
          const outcome = open().finish();
          close();
          return { count: unwrap(outcome).count };
        },
        close,
      };
    },

    async searchFile(file, pattern, options = {}) {
      checkCallback('onProgress', checkOptions(options).onProgress);
      for (const flag of ['counts', 'fasta', 'skipDamage', 'ignoreCase'] as const) {
        if (options[flag] !== undefined) checkChoice(flag, options[flag], [true, false]);
      }
      const scan = await scanFile(core, file, pattern, options);
      const { count, encoding, matches, fasta, damage, bf, kmp, nextval } = scan;
      return {
        count,
        encoding,
        matches: matches.map(({ before: _before, after: _after, text: _text, ...place }) => place),
        ...(fasta && { fasta }),
        ...(damage && { damage }),
        ...(options.counts && { bf, kmp, nextval }),
      };
    },
  };
}
