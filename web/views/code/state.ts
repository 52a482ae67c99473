import { jobs, languages, layouts, problems, type StatedReading } from '#api/code/types.ts';
import { bookOf, books } from '../../platform/book.ts';
import { ParamReader, type Params, type Patch } from '../../platform/state/params.ts';
import { speeds } from '../../ui/playback.ts';

/** A stated reading as parameters. With none, it removes them. */
export const readingPatch = (reading: StatedReading = {}): Patch => ({
  function: reading.function,
  job: reading.job,
  problem: reading.problem,
  layout: reading.layout,
  'counts-from': reading.base,
  'first-index': reading.firstIndex,
  overlaps: reading.overlap === undefined ? undefined : Number(reading.overlap),
  'pattern-name': reading.pattern,
});

/** What goes stale when the code changes. */
export const cursors = ['step', 'inspect'];
export const afterEdit: Patch = { step: undefined, inspect: undefined };

/** Nothing that was said of one program holds for the next. */
export const afterReplacing: Patch = {
  ...afterEdit,
  ...readingPatch(),
  ...{ language: undefined, text: undefined, pattern: undefined },
};

export const codePanels = ['code', 'result', 'steps'] as const;
export const codeParams = ['listing', ...Object.keys(afterReplacing), 'speed'];

export function readCodeState(params: Params) {
  const reader = new ParamReader(params);
  const overlaps = reader.choice('overlaps', ['0', '1']);
  const reading = {
    function: params.function || undefined,
    job: reader.choice('job', jobs),
    problem: reader.choice('problem', problems),
    layout: reader.choice('layout', layouts),
    base: reader.integer('counts-from', { min: -1, max: 1 }),
    firstIndex: reader.integer('first-index', { min: 0, max: 1 }),
    overlap: overlaps && overlaps === '1',
    pattern: params['pattern-name'] || undefined,
  } satisfies StatedReading;
  return {
    reading,
    isStated: Object.values(reading).some((value) => value !== undefined),
    language: reader.choice('language', languages),
    notation: books[bookOf(params) ?? 'yan'],
    /** Without it a faulty run stands where it parts, so its end needs a name. */
    step: params.step === 'end' ? ('end' as const) : reader.integer('step'),
    speed: reader.choice('speed', speeds) ?? '1',
    bad: reader.bad,
  };
}

export type CodeState = ReturnType<typeof readCodeState>;
