// The package's root export. Whatever is exported here is kept for good.
import { arraysApi } from './arrays/api.ts';
import type { ArraysApi } from './arrays/types.ts';
import { compile } from './compile.ts';
import { instantiate } from './instantiate.ts';
import { listsApi } from './lists/api.ts';
import type { ListsApi } from './lists/types.ts';
import { matchApi } from './match/api.ts';
import type { MatchApi } from './match/types.ts';
import { searchApi } from './search/api.ts';
import type { SearchApi } from './search/types.ts';
import { stringsApi } from './strings/api.ts';
import type { StringsApi } from './strings/types.ts';
import { virusApi } from './virus/api.ts';
import type { VirusApi } from './virus/types.ts';

export type { ArrayLayout, Packing } from './arrays/types.ts';
export { ChuanError, type ErrorCode } from './error.ts';
export type { Damage, FileOptions } from './files/types.ts';
// `Algorithm` indexes a `Comparison`, so it cannot take more names.
export type { ComparedAlgorithm as Algorithm } from './match/algorithms.ts';
export type {
  Borders,
  Comparison,
  Counts,
  MatchOptions,
  Pass,
  Run,
  RunOptions,
  Step,
  TableOptions,
  Tables,
  Trace,
} from './match/types.ts';
export type { Algorithm as AnyAlgorithm } from './names.ts';
export type {
  Fasta,
  FileMatch,
  FileSearch,
  Progress,
  Scanner,
  SearchOptions,
} from './search/types.ts';
export type { StringOptions } from './strings/types.ts';
export type {
  Detection,
  VirusCase,
  VirusColumns,
  VirusFileOptions,
  VirusNotice,
} from './virus/types.ts';

export type Chuan = MatchApi & SearchApi & VirusApi & StringsApi & ArraysApi & ListsApi;

/** Starts an instance of the core with its own memory. Call it once and keep the result. */
export async function load(): Promise<Chuan> {
  const core = await instantiate(await compile());
  return {
    ...matchApi(core),
    ...searchApi(core),
    ...virusApi(core),
    ...stringsApi(core),
    ...arraysApi(core),
    ...listsApi(core),
  };
}
