// A reader's own work, as versioned JSON in the browser's storage.
import { useLayoutEffect, useMemo, useReducer } from 'preact/hooks';

export interface Format<T> {
  key: string;
  /** What stands for nothing stored. */
  blank: T;
  /** Whether parsed JSON is of this format. It may throw. */
  fits(value: T): boolean;
  /** Whether it goes when the tab is closed. */
  forTab?: true;
}

/** Why changes are only in memory. */
export type StorageProblem = 'unavailable' | 'unreadable';

type Change<T> = (value: T) => T;

/** By key. They are made again on what is stored, until a write succeeds. */
const unwritten = new Map<string, Change<never>[]>();
const watchers = new Set<(changed: { key: string | null }) => void>();

const areaOf = ({ forTab }: { forTab?: true }) => (forTab ? sessionStorage : localStorage);
const changesTo = <T>({ key }: Format<T>) => (unwritten.get(key) ?? []) as unknown as Change<T>[];

function load<T>(format: Format<T>): { value: T; problem?: StorageProblem } {
  let problem: StorageProblem = 'unavailable';
  try {
    const text = areaOf(format).getItem(format.key);
    problem = 'unreadable';
    const value: T = text === null ? format.blank : JSON.parse(text);
    if (format.fits(value)) return { value };
  } catch {
    // `problem` says how far it came.
  }
  return { value: format.blank, problem };
}

function read<T>(format: Format<T>) {
  const { value, problem } = load(format);
  const changes = changesTo(format);
  return {
    value: changes.reduce((changed, change) => change(changed), value),
    problem: problem ?? (changes.length > 0 ? ('unavailable' as const) : undefined),
  };
}

/** Changes what is stored now, which another tab may have added to. Never writes over what it cannot read. */
function write<T>(format: Format<T>, change: Change<T>): void {
  unwritten.set(format.key, [...changesTo(format), change] as unknown as Change<never>[]);
  const { value, problem } = read(format);
  try {
    if (problem !== 'unreadable') {
      areaOf(format).setItem(format.key, JSON.stringify(value));
      unwritten.delete(format.key);
    }
  } catch {
    // The next change tries again.
  }
  for (const watcher of watchers) watcher(format);
}

/** `format` must be memoised. The value follows other tabs and other elements. */
export function useStored<T>(format: Format<T>) {
  const [revision, revise] = useReducer<number, void>((count) => count + 1, 0);
  useLayoutEffect(() => {
    // No key means that all storage was cleared.
    const watcher = ({ key }: { key: string | null }) =>
      (key ?? format.key) === format.key && revise();
    watchers.add(watcher);
    addEventListener('storage', watcher);
    return () => {
      watchers.delete(watcher);
      removeEventListener('storage', watcher);
    };
  }, [format.key]);
  const stored = useMemo(() => read(format), [format, revision]);
  return { ...stored, change: (change: Change<T>) => write(format, change) };
}

export const isString = (value: unknown) => typeof value === 'string';
