// The package's root export. Whatever is exported here is kept for good.
import { compile } from './compile.ts';
import { instantiate } from './instantiate.ts';
import { matchApi } from './match/api.ts';
import type { MatchApi } from './match/types.ts';

export { ChuanError, type ErrorCode } from './error.ts';
export type {
  Algorithm,
  Comparison,
  Counts,
  MatchOptions,
  Pass,
  Step,
  TableOptions,
  Tables,
  Trace,
} from './match/types.ts';

export type Chuan = MatchApi;

/** Starts an instance of the core with its own memory. Call it once and keep the result. */
export async function load(): Promise<Chuan> {
  return matchApi(await instantiate(await compile()));
}
