// Turns a state into a frame: plain data, small whatever the input, that the components draw.
// It runs on the page or in the worker alike.
import { ChuanError } from '#api/error.ts';
import type { MatchCore } from '#api/match/core.ts';
import { algorithmList } from '../../../parts/algorithms/list.ts';
import { RangeCheck } from '../../../platform/state/params.ts';
import { isSame } from '../../../platform/work/changed-fields.ts';
import type { Model } from '../../../platform/work/job.ts';
import type { MatchState, Search } from '../state.ts';
import { lanesAt } from './lanes.ts';
import { type Solution, solve } from './solution.ts';
import { buildAt, buildLength, columnsAround, derivationOf, entriesRead } from './tables.ts';

interface FrameRequest extends Omit<MatchState, 'speed' | 'rows'> {
  /** The columns that a lane has room for, if S is too long to draw whole. */
  windowColumns: number;
  chart: boolean;
}

/** The user's input is past a limit. */
interface Refusal {
  tooLong: 'text' | 'pattern';
  limit: number;
}

function frameOf(solution: Solution, request: FrameRequest) {
  const { facts, counts, validPos } = solution;
  const ranges = new RangeCheck();
  if (validPos) ranges.within('pos', request.pos, validPos);

  const clockLength = Math.max(...solution.traces.map(({ trace }) => trace.length()));
  const step = ranges.within('step', request.step, { min: 0, max: clockLength });
  const steps = lanesAt(solution, step, request.windowColumns);
  const lit = entriesRead(solution, steps.lanes);

  const positions = { min: facts.base, max: facts.base + facts.m - 1 };
  const cell =
    ranges.within('cell', request.cell?.j, positions) === undefined ? undefined : request.cell;
  const kind = facts.m > 0 ? request.build : undefined;
  const turns = kind ? buildLength(solution, kind) : 0;
  const build =
    kind &&
    buildAt(
      solution,
      kind,
      turns,
      ranges.within('build-step', request.buildStep, { min: 0, max: turns }),
    );
  const focus =
    ranges.within('column', request.column, positions) ??
    build?.turn?.nextI ??
    cell?.j ??
    lit[0]?.j ??
    steps.lanes.find((lane) => algorithmList[lane.algorithm].table)?.current?.j ??
    facts.base;

  return {
    facts,
    /** The parameters that were ignored. */
    outOfRange: ranges.bad,
    counts,
    steps: { ...steps, step, length: clockLength },
    tables: {
      columns: columnsAround(solution, focus),
      focus,
      lit,
      derivation: cell && derivationOf(solution, cell),
      build,
    },
    growth: request.chart && facts.m > 0 ? solution.growth() : undefined,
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

  function solutionFor({ text, pattern, base, pos, all, stopEarly }: Search): Solution {
    const search = { text, pattern, base, pos, all, stopEarly };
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

export const matchModel: Model<FrameRequest, Frame | Refusal> = {
  name: 'match',
  open: openModel,
  isLarge: ({ text, pattern }) => text.length + pattern.length > workerAbove,
  // A frame for an earlier step is; one for an earlier input is not.
  isWorthDrawing: (earlier, { text, pattern }) =>
    earlier.text === text && earlier.pattern === pattern,
};
