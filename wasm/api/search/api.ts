import { checkBytes } from '../arguments.ts';
import { closable } from '../closable.ts';
import type { Core } from '../instantiate.ts';
import { unwrap } from '../outcome.ts';
import { openScanner, pushBytes } from './core.ts';
import { scanFile } from './search-file.ts';
import type { SearchApi } from './types.ts';

export function searchApi(core: Core): SearchApi {
  return {
    scanner(pattern) {
      const { open, close } = closable(openScanner(core, pattern, 0, false), 'scanner');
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
      const { count, encoding, matches, bf, kmp, nextval } = await scanFile(
        core,
        file,
        pattern,
        options,
      );
      return {
        count,
        encoding,
        matches: matches.map(({ position, line, column }) => ({ position, line, column })),
        ...(options.counts && { bf, kmp, nextval }),
      };
    },
  };
}
