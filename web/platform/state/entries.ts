// The states that a history entry's address does not hold: one that is too long for it, and one
// whose entry was left before the address was written.
import type { Params } from './params.ts';

/** More than any browser's history holds. */
const mostEntries = 200;
/** For each view: the input on the screen, and two before it. */
const mostLongInputs = 3;
const longValue = 1000;

/** By the key that the entry holds, the oldest first. */
const states = new Map<string, { params: Params; isLong: boolean }>();

const hasInputOf = (one: Params, other: Params) =>
  Object.entries(other).every(([name, value]) => value.length < longValue || one[name] === value);

const viewOf = (params: Params) => params.view ?? 'match';

/** Entries with an input older than those kept get the oldest that is, so memory stays flat. */
function dropOldInputs(view: string): void {
  const kept: Params[] = [];
  for (const state of [...states.values()].reverse()) {
    if (!state.isLong || viewOf(state.params) !== view) continue;
    if (kept.some((it) => hasInputOf(it, state.params))) continue;
    if (kept.length < mostLongInputs) kept.push(state.params);
    else state.params = kept.at(-1) as Params;
  }
}

export function remember(key: string, params: Params, isLong: boolean): void {
  states.delete(key);
  states.set(key, { params, isLong });
  if (isLong) dropOldInputs(viewOf(params));
  for (const old of [...states.keys()].slice(0, -mostEntries)) states.delete(old);
}

export const recall = (key: string) => states.get(key)?.params;

export const forget = (key: string) => states.delete(key);
