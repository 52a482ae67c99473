import { checkChoice, checkCount, checkInteger, checkOptions } from '../arguments.ts';
import { closable } from '../closable.ts';
import { algorithms } from '../names.ts';
import { unwrap } from '../outcome.ts';
import { borrow } from '../text.ts';
import { type MatchCore, openProblem, type TraceHandle } from './core.ts';
import type { MatchApi, Trace } from './types.ts';

// Several times faster than Array.from, which goes through an iterator.
function toArray(values: Int32Array): number[] {
  const array = new Array<number>(values.length);
  for (let k = 0; k < values.length; k++) array[k] = values[k] as number;
  return array;
}

function wrapTrace(handle: TraceHandle): Trace {
  const { open, close } = closable(handle, 'trace');
  return {
    length: handle.length(),
    passCount: handle.passCount(),
    step: (k) => unwrap(open().step(checkInteger('k', k))),
    passes: (first, count) =>
      unwrap(open().passes(checkInteger('first', first), checkCount('count', count))),
    close,
  };
}

export function matchApi(core: MatchCore): MatchApi {
  return {
    tables: (pattern, options = {}) =>
      borrow(openProblem(core, '', pattern, { base: checkOptions(options).base }), (problem) => {
        const { next, nextval, lps } = problem.tables();
        return { next: toArray(next), nextval: toArray(nextval), lps: toArray(lps) };
      }),

    compare: (text, pattern, options = {}) =>
      borrow(openProblem(core, text, pattern, options), (problem) => {
        const { positions, bf, kmp, nextval } = problem.compare();
        return { positions: toArray(positions), bf, kmp, nextval };
      }),

    trace(text, pattern, algorithm, options = {}) {
      checkChoice('algorithm', algorithm, algorithms);
      return borrow(openProblem(core, text, pattern, options), (problem) =>
        wrapTrace(problem.trace(algorithm)),
      );
    },
  };
}
