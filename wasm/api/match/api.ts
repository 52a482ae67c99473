import { checkChoice, checkCount, checkInteger, checkOptions } from '../arguments.ts';
import { closable } from '../closable.ts';
import { type Algorithm, algorithms } from '../names.ts';
import { unwrap } from '../outcome.ts';
import { borrow } from '../text.ts';
import { isAdded } from './algorithms.ts';
import { type MatchCore, type MatcherHandle, openProblem, type TraceHandle } from './core.ts';
import type { MatchApi, RunOptions, Trace } from './types.ts';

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
  function withMatcher<T>(
    [text, pattern, algorithm, options = {}]: [string, string, Algorithm, RunOptions?],
    use: (matcher: MatcherHandle) => T,
  ): T {
    checkChoice('algorithm', algorithm, algorithms);
    return borrow(openProblem(core, text, pattern, options), (problem) =>
      borrow(unwrap(core.createMatcher(problem, algorithm, 'next')), use),
    );
  }

  return {
    tables: (pattern, options = {}) =>
      borrow(openProblem(core, '', pattern, { base: checkOptions(options).base }), (problem) => {
        const { next, nextval, lps } = problem.tables();
        return { next: toArray(next), nextval: toArray(nextval), lps: toArray(lps) };
      }),

    borders: (pattern) =>
      borrow(openProblem(core, '', pattern, {}), (problem) => {
        const m = problem.patternLength();
        return { lengths: toArray(problem.borderLengths(m)), ...problem.repetition(m) };
      }),

    compare: (text, pattern, options = {}) =>
      borrow(openProblem(core, text, pattern, options), (problem) => {
        const { positions, bf, kmp, nextval } = problem.compare();
        return { positions: toArray(positions), bf, kmp, nextval };
      }),

    run: (text, pattern, algorithm, options) =>
      withMatcher([text, pattern, algorithm, options], (matcher) => {
        const { positions, comparisons, passes, spurious, lookups } = unwrap(matcher.run(true));
        return {
          ...{ positions: toArray(positions), comparisons, passes },
          ...(spurious && { spurious: toArray(spurious) }),
          ...(lookups !== null && { lookups }),
        };
      }),

    trace: (text, pattern, algorithm, options) =>
      withMatcher([text, pattern, algorithm, options], (matcher) => {
        // It refuses what is past a limit.
        if (isAdded(algorithm)) unwrap(matcher.run(false));
        return wrapTrace(matcher.trace(false));
      }),
  };
}
