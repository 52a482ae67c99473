// The package's export `chuan-playground/code`. Whatever is exported here is kept for good.
import base64 from '#core/code-binary';
import createCore from '#core/code-glue';
import { type CheckerCore, checkerApi } from './code/api.ts';
import type { Checker } from './code/types.ts';
import { compileBase64, startEmbind } from './embind.ts';

export type {
  Binding,
  Checker,
  CheckOptions,
  Comparison,
  Fault,
  Finding,
  Fork,
  Input,
  Job,
  JudgeCase,
  Language,
  Layout,
  Letter,
  Obstacle,
  Problem,
  Reading,
  Recording,
  Remark,
  Repair,
  Report,
  Slip,
  Slowness,
  StatedReading,
  Step,
  Tried,
  Verdict,
} from './code/types.ts';
export { ChuanError } from './error.ts';

/** Starts an instance of the checker with its own memory. Call it once and keep the result. */
export async function load(): Promise<Checker> {
  const { core } = await startEmbind<CheckerCore>(createCore, await compileBase64(base64));
  return checkerApi(core);
}
