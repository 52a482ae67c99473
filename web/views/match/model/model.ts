// Turns a state into a frame. It runs on the page, in the worker or in Node alike.

import { ChuanError } from '#api/error.ts';
import { type AddedAlgorithm, comparedAlgorithms, isAdded } from '#api/match/algorithms.ts';
import type { MatchCore } from '#api/match/core.ts';
import type { Algorithm } from '#api/names.ts';
import { homeOf, homes } from '../../../algorithms/index.ts';
import { bordersOf } from '../../../algorithms/kmp/borders.ts';
import { hopsOf } from '../../../algorithms/kmp/hops.ts';
import { questionFrom } from '../../../algorithms/kmp/prediction.ts';
import { buildAt, columnsAround, derivationOf } from '../../../algorithms/kmp/tables.ts';
import { clockAt } from '../../../algorithms/passes.ts';
import { type Search, type Solution, solve } from '../../../algorithms/solution.ts';
import { RangeCheck } from '../../../platform/state/params.ts';
import { isSame } from '../../../platform/work/changed-fields.ts';
import type { Model } from '../../../platform/work/job.ts';
import { entryExamples, predictedOf, searchOf } from '../state.ts';
import type {
  AddedFrame,
  Frame,
  FrameRequest,
  Lane,
  Refusal,
  StepsFrame,
  TablesFrame,
} from './frame.ts';
import { clockAtBestSlide, lanesAt } from './lanes.ts';
import { overviewOf } from './overview.ts';

function stepsOf(solution: Solution, request: FrameRequest, ranges: RangeCheck): StepsFrame {
  const { facts, positions } = solution;
  const longestOf = (among: readonly Algorithm[]) =>
    Math.max(0, ...among.map((algorithm) => solution.costOf(algorithm)?.steps ?? 0));
  const chosen = request.algorithms;
  const algorithms = chosen.filter((algorithm) =>
    facts.m > 0 ? solution.costOf(algorithm) : !isAdded(algorithm),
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
    }) ??
    (at !== undefined && only && !second ? clockAt(solution.matcher(only).trace(), at) : undefined);
  const step = given && Math.min(given, length);

  const { lanes, ...layout } = lanesAt(
    solution,
    { ...request, algorithms },
    step,
    at ?? positions.at(-1) ?? end,
  );
  const [lane] = lanes;
  if (request.predict && lane?.figure) {
    const { fallback } = homes[lane.algorithm];
    Object.assign(lane, fallback?.predict(solution, lane.figure, request.guess, ranges));
  }
  const isPart = lane?.figure?.windowed ?? layout.windowed;
  const start = lane?.figure?.start ?? lane?.rows.at(-1)?.pass.start ?? facts.pos;
  const overview = isPart ? overviewOf(solution, start) : undefined;
  const predicted = predictedOf(chosen);
  const table = homeOf(predicted, facts).fallback?.table ?? 'next';
  // The first paint has no lanes, and so need not wait for a trace.
  const question = (from: number) => lane && questionFrom(solution.matcher(predicted), table, from);
  return {
    ...{ ...layout, chosen, lanes, step, length, overview },
    firstQuestion: question(0),
    nextQuestion: step ? question(step) : undefined,
    bestSlide: lane && clockAtBestSlide(solution.matcher('kmp').trace()),
  };
}

function addedOf(
  solution: Solution,
  algorithm: AddedAlgorithm,
  request: FrameRequest,
  lanes: Lane[],
): AddedFrame {
  const { entries: lit = [], detail } =
    lanes.find((it) => it.algorithm === algorithm)?.current ?? {};
  const known = { ...solution.run(algorithm), algorithm, lit, detail };
  if (!solution.hasTables(algorithm)) {
    return { ...known, tables: [], summary: undefined, selected: undefined };
  }
  const { base, m } = solution.facts;
  const { card } = homes[algorithm];
  const matcher = solution.matcher(algorithm);
  const { column, letter, entry } = request;
  const cell = entry?.algorithm === algorithm ? entry : undefined;
  const focus = Object.assign(
    { letter: 0, column: 0 },
    ...lit.map(card.focusOn),
    // A table may have one column more than T, which is reached from T's last.
    column !== undefined && { column: column - base + (column === base + m - 1 ? 1 : 0) },
    letter !== undefined && { letter },
    cell && card.focusOn(cell),
  );
  const tables = card.tablesOf(matcher, focus);
  const isInTables = tables.some(
    ({ rows, columns }) =>
      rows.some(({ name }) => name === cell?.row) &&
      columns.some(({ key }) => key === cell?.column),
  );
  return {
    ...{ ...known, tables, summary: card.summaryOf(matcher) },
    selected:
      cell && isInTables
        ? { cell, working: card.workingOf(matcher, cell, request.builderColumns) }
        : undefined,
  };
}

function tablesOf(
  solution: Solution,
  request: FrameRequest,
  lanes: Lane[],
  ranges: RangeCheck,
): TablesFrame {
  const { base, m } = solution.facts;
  const readers = lanes.filter((lane) => homes[lane.algorithm].fallback);
  const lit = readers
    .flatMap((lane) => lane.current?.entries ?? [])
    .map(({ row, column }) => ({ row, column: base + column }));

  const positions = { min: base, max: base + m - 1 };
  const cell =
    ranges.within('cell', request.cell?.j, positions) === undefined ? undefined : request.cell;
  const kind = m > 0 ? request.build : undefined;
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
  const prefixLength = ranges.within('prefix-length', request.prefixLength, { min: 1, max: m });
  const focus =
    ranges.within('column', request.column, positions) ??
    (build?.turn && build.progress?.written) ??
    cell?.j ??
    (prefixLength && base + prefixLength - 1) ??
    lit[0]?.column ??
    readers[0]?.current?.j ??
    base;
  const columns = columnsAround(solution, focus);
  const { convention } = solution.facts;
  const greatest = Math.max(...columns.map((column) => column[convention]));
  return {
    ...{ columns, focus, lit, build },
    bestColumn: columns.find((column) => column[convention] === greatest)?.j ?? base,
    derivation: cell && derivationOf(solution, cell),
    borders:
      request.borders && m > 0
        ? {
            whole: bordersOf(solution, m),
            repetitions: columns.map(({ j }) => solution.problem.repetition(j - base + 1)),
            prefix: prefixLength === undefined ? undefined : bordersOf(solution, prefixLength),
          }
        : undefined,
  };
}

function frameOf(solution: Solution, request: FrameRequest): Frame {
  const { facts, counts, validPos } = solution;
  const ranges = new RangeCheck();
  if (validPos) ranges.within('pos', request.pos, validPos);
  const steps = stepsOf(solution, request, ranges);
  const added = (facts.m > 0 ? request.added : []).map((algorithm) =>
    addedOf(solution, algorithm, request, steps.lanes),
  );
  if (request.entry && !added.some((it) => it.selected)) {
    ranges.bad.push({ name: 'entry', value: '', expected: entryExamples });
  }
  const tables = tablesOf(solution, request, steps.lanes, ranges);
  const plotted = added.flatMap((it) => (it.counts ? it.algorithm : []));
  const chart =
    request.chart && facts.m > 0
      ? { added: plotted, growth: solution.growth(plotted), hops: hopsOf(solution) }
      : undefined;
  return { facts, outOfRange: ranges.bad, counts, tables, added, steps, chart };
}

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

// Below this the core answers in a few milliseconds, so the results are painted with the keystroke.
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
