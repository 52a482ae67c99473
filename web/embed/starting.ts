// When elements are first drawn. Those that the reader or a link depends on are drawn before the host
// can paint or measure them. The rest follow one to a task, so that a long page opens quickly.
import { compileAtOnce } from '#api/compile.ts';
import { loadEngine } from '../platform/engine.ts';
import { isBefore, isReturnVisit, jumpTarget, reaim, watchJumps } from './jumps.ts';

/** Most notes have no more, and so never change height, whatever script scrolls them. */
const drawnAtOnce = 3;

const connected = new Set<Element>();
const waiting = new Map<Element, () => void>();
let isReady = false;
let isScheduled = false;

function isDue(element: Element): boolean {
  const { top, width } = element.getBoundingClientRect();
  if (width === 0) return false;
  if (connected.size - waiting.size < drawnAtOnce) return true;
  const target = jumpTarget();
  const mayBeAimedPast = target
    ? isBefore(element, target)
    : document.readyState === 'loading' && location.hash !== '';
  const isRestoring = isReturnVisit() && document.readyState !== 'complete';
  return mayBeAimedPast || isRestoring || top < 1.5 * innerHeight;
}

function start(element: Element): void {
  const draw = isReady && waiting.get(element);
  if (!draw) return;
  waiting.delete(element);
  draw();
}

export function startIfDue(element: Element): void {
  if (isReady && waiting.has(element) && isDue(element)) start(element);
}

function startAll(): void {
  for (const element of waiting.keys()) start(element);
}

function startNextSoon(): void {
  if (isScheduled || !isReady || waiting.size === 0) return;
  isScheduled = true;
  const startNext = () => {
    isScheduled = false;
    const [next] = waiting.keys();
    if (next) start(next);
    for (const element of waiting.keys()) startIfDue(element);
    startNextSoon();
  };
  // After a paint. A tab in the background has none.
  if (document.hidden) setTimeout(startNext);
  else requestAnimationFrame(() => setTimeout(startNext));
}

/** Calls `draw` once, unless `signal` comes first. */
export function whenDue(element: Element, draw: () => void, signal: AbortSignal): void {
  connected.add(element);
  waiting.set(element, draw);
  signal.addEventListener('abort', () => {
    connected.delete(element);
    waiting.delete(element);
  });
  startIfDue(element);
  startNextSoon();
}

export async function prepareStarts(): Promise<void> {
  watchJumps(startAll);
  addEventListener('beforeprint', startAll);
  // At once, because a router measures its new page in the same turn that makes it. Only an element
  // that is already drawn has the right height then.
  await loadEngine(compileAtOnce);
  isReady = true;
  for (const element of waiting.keys()) {
    startIfDue(element);
    reaim(element);
  }
  startNextSoon();
}
