// Checks a source, and records one run of the function that the page shows.
import { type CheckerCore, inspect, type Run } from '#api/code/api.ts';
import {
  type Finding,
  type Input,
  isMain,
  isSearch,
  isTable,
  type Language,
  longestRecorded,
  type Recording,
  type Report,
  type StatedReading,
} from '#api/code/types.ts';
import { startEmbind } from '#api/embind.ts';
import createCore from '#core/code-glue';
import type { Control, Job } from '../../../platform/work/job.ts';

export interface Request {
  source: string;
  language: Language | undefined;
  reading: StatedReading | undefined;
  /** The function to show, if the reader chose one. */
  inspected: string | undefined;
  /** The strings to run it on, if the reader typed them. */
  text: string | undefined;
  pattern: string | undefined;
}

export type Refusal = 'empty-pattern' | 'empty-text' | 'too-long' | 'too-many-kinds';

export interface Checked {
  report: Report;
  finding?: Finding | undefined;
  /** As typed. There is one whenever the finding has a verdict and a reading. */
  input?: Input;
  /** Whether some of its characters were handed over as others. */
  isRenamed?: boolean;
  refusal?: Refusal;
  recording?: Recording | undefined;
}

/** In ms: how long the page's own thread is held, and how often progress is told. */
const slice = 12;
const betweenReports = 250;

const usualSearch = { text: 'ababcabcacbab', pattern: 'abcac' };
const usualTable = { pattern: 'abaabcac' };

/** The one that the verdict is about: the faulty one, the doubtful one, or else the search. */
function findingToShow({ functions, fault, obstacle }: Report, wanted: string | undefined) {
  const rank = ({ name, verdict, reading, slow, ...finding }: Finding) => {
    if (name === wanted) return 9;
    if (verdict === 'faulty') return name === fault?.function ? 8 : 7;
    if (verdict === 'unjudged')
      return obstacle && finding.obstacle?.line === obstacle.line ? 6 : -1;
    if (obstacle) return -1;
    if (isMain(name)) return reading?.submission ? 5 : 2;
    return (reading && !isTable(reading.job) ? 3 : 0) + (slow ? 1 : 0);
  };
  return functions.filter((it) => rank(it) >= 0).sort((a, b) => rank(b) - rank(a))[0];
}

const printable = Array.from({ length: 94 }, (_, k) => String.fromCharCode(33 + k));
const spareOrder = [/[a-z]/, /[A-Z\d]/, /[^a-zA-Z\d]/];

/**
 * The code takes a character as one byte, and may read it with scanf. A matcher only tells
 * characters apart, so any other is handed over as a letter that is not in use.
 */
function inBytes({ text = '', pattern }: Input): { text: string; pattern: string } | Refusal {
  if (pattern === '') return 'empty-pattern';
  if ([text, pattern].some((it) => Array.from(it).length > longestRecorded)) return 'too-long';
  const used = new Set(Array.from(`${pattern}${text}`));
  const spare = spareOrder.flatMap((kind) =>
    printable.filter((it) => kind.test(it) && !used.has(it)),
  );
  const others = [...used].filter((it) => !printable.includes(it));
  if (others.length > spare.length) return 'too-many-kinds';
  const rename = (string: string) =>
    Array.from(string, (it) => spare[others.indexOf(it)] ?? it).join('');
  return { text: rename(text), pattern: rename(pattern) };
}

function inputFor({ reading, fault }: Finding, { text, pattern }: Request): Input {
  const hasText = reading ? isSearch(reading.job) : fault?.text !== undefined;
  const usual: Input = fault ?? (hasText ? usualSearch : usualTable);
  const isTyped = pattern !== undefined || (hasText && text !== undefined);
  return {
    ...(hasText && { text: text ?? usual.text ?? '' }),
    pattern: pattern ?? usual.pattern,
    from: isTyped ? 0 : (usual.from ?? 0),
  };
}

/** In a worker it only tells progress. A check that is stopped is never woken, and so is freed. */
function pacer({ report, signal }: Control<number>) {
  let woken = performance.now();
  let reported = woken;
  return (runs: number) => {
    const now = performance.now();
    if (runs > 0 && now - reported > betweenReports) {
      reported = now;
      report(runs);
    }
    if (!signal || now - woken < slice) return undefined;
    return new Promise<void>((resolve) =>
      setTimeout(() => {
        woken = performance.now();
        if (!signal.aborted) resolve();
      }),
    );
  };
}

export const checkJob: Job<Request, Checked, number, WebAssembly.Module> = {
  name: 'code',
  async run(module, request, control) {
    // An instance of its own, since another check may be asleep.
    const { core } = await startEmbind<CheckerCore>(createCore, module);
    const { source, language, reading, inspected } = request;
    let checked!: Checked;
    function reported(report: Report): Run | undefined {
      const finding = findingToShow(report, inspected ?? reading?.function);
      checked = { report, finding };
      if (!finding || finding.verdict === 'unjudged') return undefined;
      const input = inputFor(finding, request);
      const given = input.text === '' ? 'empty-text' : inBytes(input);
      checked.input = input;
      if (typeof given === 'string') {
        checked.refusal = given;
        return undefined;
      }
      checked.isRenamed = given.pattern !== input.pattern || given.text !== (input.text ?? '');
      return { ...input, ...given, function: finding.name };
    }
    const inspector = { pace: pacer(control), reported };
    const recording = await inspect(core, source, { language, reading }, inspector);
    return { ...checked, recording };
  },
};
