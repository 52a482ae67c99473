// Turns a state into a frame: plain data, small whatever the input, that the components draw.
// It runs on the page or in the worker alike.
import { ChuanError } from '#api/error.ts';
import { comparedAlgorithms, type FurtherAlgorithm, isFurther } from '#api/match/algorithms.ts';
import type { MatchCore } from '#api/match/core.ts';
import type { Algorithm } from '#api/names.ts';
import { RangeCheck } from '../../../platform/state/params.ts';
import { isSame } from '../../../platform/work/changed-fields.ts';
import type { Model } from '../../../platform/work/job.ts';
import { entryExamples, type MatchState, type Search, searchOf } from '../state.ts';
import { edgesOf, focusOn, tablesOf } from './further-tables.ts';
import { hopsOf } from './hops.ts';
import { clockAt, clockAtBestSlide, type Lane, type LanesRequest, lanesAt } from './lanes.ts';
import { overviewOf } from './overview.ts';
import { predicting } from './prediction.ts';
import { type Solution, solve } from './solution.ts';
import { buildAt, columnsAround, derivationOf } from './tables.ts';
import { workingOf } from './working.ts';

export interface FrameRequest extends Omit<MatchState, 'algorithms'>, LanesRequest {
  builderColumns: number;
  chart: boolean;
}

/** The user's input is past a limit. */
interface Refusal {
  tooLong: 'text' | 'pattern';
  limit: number;
}

function stepsOf(solution: Solution, request: FrameRequest, ranges: RangeCheck) {
  const { facts, positions } = solution;
  const longestOf = (among: readonly Algorithm[]) =>
    Math.max(0, ...among.map((algorithm) => solution.costOf(algorithm)?.steps ?? 0));
  const chosen = request.algorithms;
  const algorithms = chosen.filter((algorithm) =>
    facts.m > 0 ? solution.costOf(algorithm) : !isFurther(algorithm),
  );
  const length = longestOf(algorithms);
  const end = facts.base + facts.n - 1;
  const at = ranges.within('at', request.at, { min: facts.base, max: end });
  const [only, second] = algorithms;
  // A link's step may lie past the end of the lanes that this screen shows.
  const given =
    ranges.within('step', request.step, {
      min: 0,
      max: longestOf([...comparedAlgorithms, ...request.added]),
    }) ?? (at !== undefined && only && !second ? clockAt(solution.trace(only), at) : undefined);
  const step = given && Math.min(given, length);

  const { lanes, ...layout } = lanesAt(
    solution,
    { ...request, algorithms },
    step,
    at ?? positions.at(-1) ?? end,
  );
  const [lane] = lanes;
  if (request.predict && lane?.figure && lane.table) {
    Object.assign(lane, predicting(solution, lane.figure, request.guess, ranges));
  }
  const isPart = lane?.figure?.windowed ?? layout.windowed;
  const start = lane?.figure?.start ?? lane?.rows.at(-1)?.pass.start ?? facts.pos;
  const overview = isPart ? overviewOf(solution, start) : undefined;
  // Both KMPs end their first pass together.
  const firstQuestion = clockAt(solution.trace('kmp'), facts.pos);
  const bestSlide = clockAtBestSlide(solution.trace('kmp'));
  return { ...layout, chosen, lanes, step, length, overview, firstQuestion, bestSlide };
}

function furtherOf(
  solution: Solution,
  algorithm: FurtherAlgorithm,
  request: FrameRequest,
  lanes: Lane[],
) {
  const { base, m } = solution.facts;
  const lookup = lanes.find((lane) => lane.algorithm === algorithm)?.lookup;
  const lit = lookup?.entries ?? [];
  const entry = request.entry?.algorithm === algorithm ? request.entry : undefined;
  const { column, letter } = request;
  const focus = Object.assign(
    { letter: 0, column: 0 },
    ...lit.map(focusOn),
    // The automaton has one column more than T, which is reached from T's last.
    column !== undefined && { column: column - base + (column === base + m - 1 ? 1 : 0) },
    letter !== undefined && { letter },
    focusOn(entry),
  );
  const hasTables = solution.hasTables(algorithm);
  const tables = hasTables ? tablesOf(solution, algorithm, focus) : [];
  const isInTables = tables.some(
    ({ rows, columns }) =>
      rows.some(({ name }) => name === entry?.row) &&
      columns.some(({ key }) => key === entry?.column),
  );
  return {
    ...{ algorithm, tables, lit, transition: lookup?.transition },
    ...solution.run(algorithm),
    hashing: algorithm === 'rabin-karp' ? solution.matcher(algorithm).hashing() : undefined,
    edges: algorithm === 'automaton' && hasTables ? edgesOf(solution) : undefined,
    working: entry && isInTables ? workingOf(solution, entry, request.builderColumns) : undefined,
  };
}

export type Further = ReturnType<typeof furtherOf>;

function frameOf(solution: Solution, request: FrameRequest) {
  const { facts, counts, validPos } = solution;
  const ranges = new RangeCheck();
  if (validPos) ranges.within('pos', request.pos, validPos);
  const steps = stepsOf(solution, request, ranges);
  const lit = steps.lanes.flatMap((lane) => lane.entry ?? []);

  const further = (facts.m > 0 ? request.added : []).map((algorithm) =>
    furtherOf(solution, algorithm, request, steps.lanes),
  );
  if (request.entry && !further.some((it) => it.working)) {
    ranges.bad.push({ name: 'entry', value: '', expected: entryExamples });
  }
  const plotted = further.flatMap((it) => (it.counts ? it.algorithm : []));

  const positions = { min: facts.base, max: facts.base + facts.m - 1 };
  const cell =
    ranges.within('cell', request.cell?.j, positions) === undefined ? undefined : request.cell;
  const kind = facts.m > 0 ? request.build : undefined;
  const turns = kind ? solution.problem.buildLength(kind) : 0;
  const build =
    kind &&
    buildAt(
      solution,
      kind,
      turns,
      ranges.within('build-step', request.buildStep, { min: 0, max: turns }),
      request.builderColumns,
    );
  const focus =
    ranges.within('column', request.column, positions) ??
    (build?.turn && build.progress?.written) ??
    cell?.j ??
    lit[0]?.j ??
    steps.lanes.find((lane) => lane.table)?.current?.j ??
    facts.base;

  return {
    facts,
    /** The parameters that were ignored. */
    outOfRange: ranges.bad,
    counts,
    further,
    steps,
    tables: {
      columns: columnsAround(solution, focus),
      focus,
      lit,
      derivation: cell && derivationOf(solution, cell),
      build,
    },
    chart:
      request.chart && facts.m > 0
        ? { further: plotted, growth: solution.growth(plotted), hops: hopsOf(solution) }
        : undefined,
  };
}

export type Frame = ReturnType<typeof frameOf>;

export const isOutOfRange = (frame: Frame, name: string) =>
  frame.outOfRange.some((bad) => bad.name === name);

function openModel(core: MatchCore) {
  let open: { search: Search; solution: Solution } | undefined;

  function close(): void {
    open?.solution.close();
    open = undefined;
  }

  function solutionFor(request: Search): Solution {
    const search = searchOf(request);
    if (!open || !isSame(open.search, search)) {
      close();
      open = { search, solution: solve(core, search) };
    }
    return open.solution;
  }

  function answer(request: FrameRequest): Frame | Refusal {
    try {
      return frameOf(solutionFor(request), request);
    } catch (error) {
      if (!(error instanceof ChuanError) || !error.code.endsWith('-too-long')) throw error;
      const tooLong = error.code === 'text-too-long' ? 'text' : 'pattern';
      return { tooLong, limit: error.range?.max ?? 0 };
    }
  }

  return { answer, close };
}

// Below this the core answers in a few milliseconds, so the results land in the keystroke's frame.
const workerAbove = 30_000;
/** The same for (n + m) × m, since an added algorithm may be quadratic. */
const quadraticWorkerAbove = 200_000;

export const matchModel: Model<FrameRequest, Frame | Refusal> = {
  name: 'match',
  open: openModel,
  isLarge({ text, pattern, added }) {
    const size = text.length + pattern.length;
    return size > workerAbove || (added.length > 0 && size * pattern.length > quadraticWorkerAbove);
  },
  // A frame for an earlier step is; one for an earlier input is not.
  isWorthDrawing: (earlier, { text, pattern }) =>
    earlier.text === text && earlier.pattern === pattern,
};
