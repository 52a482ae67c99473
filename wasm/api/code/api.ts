import { checkChoice, checkOptions, checkString, checkWithin } from '../arguments.ts';
import { ChuanError } from '../error.ts';
import {
  type Checker,
  type CheckOptions,
  type Input,
  jobs,
  languages,
  layouts,
  longestRecorded,
  problems,
  type Recording,
  type Report,
  type StatedReading,
} from './types.ts';

export type Run = Input & { function: string };

export interface Inspector {
  /** Called every millisecond or so. The check waits for a promise, and leaves the thread free. */
  pace(runs: number): Promise<void> | undefined;
  /** Returns the run to record, if any. */
  reported(report: Report): Run | undefined;
}

/** The Embind module of bindings/code/. */
export interface CheckerCore {
  check(source: Uint8Array, options: CheckOptions): Report;
  record(source: Uint8Array, run: object, options: CheckOptions): Recording;
  inspect(
    source: Uint8Array,
    options: CheckOptions,
    inspector: Inspector,
  ): Promise<Recording | undefined> | Recording | undefined;
}

/** More than the core takes, so that it is the one to refuse. */
const longestSent = 1 << 19;

const bytesOf = (source: string) =>
  new TextEncoder().encode(checkString('source', source).slice(0, longestSent));

function optional<T>(value: T | undefined, check: (value: T) => T): T | undefined {
  return value === undefined ? undefined : check(value);
}

function checkReading(given: StatedReading): StatedReading {
  const reading = checkOptions(given, 'reading');
  return {
    function: optional(reading.function, (name) => checkString('reading.function', name)),
    job: optional(reading.job, (job) => checkChoice('reading.job', job, jobs)),
    layout: optional(reading.layout, (layout) => checkChoice('reading.layout', layout, layouts)),
    base: optional(reading.base, (base) => checkWithin('reading.base', base, -1, 1)),
    firstIndex: optional(reading.firstIndex, (first) =>
      checkWithin('reading.firstIndex', first, 0, 1),
    ),
    overlap: optional(reading.overlap, (overlap) =>
      checkChoice('reading.overlap', overlap, [true, false]),
    ),
    pattern: optional(reading.pattern, (name) => checkString('reading.pattern', name)),
    problem: optional(reading.problem, (name) => checkChoice('reading.problem', name, problems)),
  };
}

function checked(options: CheckOptions): CheckOptions {
  const { language, reading } = checkOptions(options);
  return {
    language: optional(language, (name) => checkChoice('language', name, languages)),
    reading: optional(reading, checkReading),
  };
}

/** A program may read it with scanf, and holds a character in one byte. */
function checkWord(name: 'text' | 'pattern', value: string): string {
  if (checkString(name, value).length > longestRecorded) {
    const range = { min: 0, max: longestRecorded };
    throw new ChuanError(
      `${name}-too-long`,
      `The ${name} is longer than ${longestRecorded} characters.`,
      { range },
    );
  }
  if (/^[!-~]*$/.test(value)) return value;
  throw new ChuanError('invalid-argument', `${name} must be ASCII with no spaces.`);
}

function checkRun(given: Run): Run {
  const { text = '', pattern, from = 0, function: name } = checkOptions(given, 'run');
  const run = {
    function: checkString('function', name),
    text: checkWord('text', text),
    pattern: checkWord('pattern', pattern),
    from: checkWithin('from', from, 0, text.length),
  };
  if (pattern === '') throw new ChuanError('invalid-argument', 'pattern must not be empty.');
  return run;
}

export function checkerApi(core: CheckerCore): Checker {
  return {
    check: (source, options = {}) => core.check(bytesOf(source), checked(options)),
    record: (source, run, options = {}) =>
      core.record(bytesOf(source), checkRun(run), checked(options)),
  };
}

/** A report and a recording from one judging. `core` must do nothing else until it is over. */
export async function inspect(
  core: CheckerCore,
  source: string,
  options: CheckOptions,
  { pace, reported }: Inspector,
): Promise<Recording | undefined> {
  return core.inspect(bytesOf(source), checked(options), {
    pace,
    reported: (report) => optional(reported(report), checkRun),
  });
}
