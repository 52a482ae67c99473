import { checkChoice, checkCount, checkInteger, checkOptions } from '../arguments.ts';
import { closable } from '../closable.ts';
import { type Algorithm, algorithms } from '../names.ts';
import { unwrap } from '../outcome.ts';
import { borrow } from '../text.ts';
import { isFurther } from './algorithms.ts';
import { type MatchCore, openProblem, type ProblemHandle, type TraceHandle } from './core.ts';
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
  const runOf = (problem: ProblemHandle, algorithm: Algorithm, listsMatches = true) =>
    borrow(unwrap(core.createMatcher(problem, algorithm)), (matcher) =>
      unwrap(matcher.run(listsMatches)),
    );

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

    run(text, pattern, algorithm, options = {}) {
      checkChoice('algorithm', algorithm, algorithms);
      return borrow(openProblem(core, text, pattern, options), (problem) => {
        const { positions, comparisons, passes, spurious, lookups } = runOf(problem, algorithm);
        return {
          ...{ positions: toArray(positions), comparisons, passes },
          ...(algorithm === 'rabin-karp' && { spurious: toArray(spurious) }),
          ...(algorithm === 'automaton' && { lookups }),
        };
      });
    },

    trace(text, pattern, algorithm, options = {}) {
      checkChoice('algorithm', algorithm, algorithms);
      return borrow(openProblem(core, text, pattern, options), (problem) => {
        // It refuses what is past a limit.
        if (isFurther(algorithm)) runOf(problem, algorithm, false);
        return wrapTrace(problem.trace(algorithm, false));
      });
    },
  };
}
