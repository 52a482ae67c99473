import { useState } from 'preact/hooks';
import type { Host } from '../platform/host.ts';
import type { Params, Patch, Update } from '../platform/state/params.ts';
import type { View } from '../platform/view.ts';
import { views } from './views.ts';

const viewParams = ['panels', ...views.flatMap((view) => view.params)];
const cleared: Patch = Object.fromEntries(viewParams.map((name) => [name, undefined]));

/** One view opened another, with a state of its choosing. */
interface Trip {
  from: View;
  to: string;
  given: Patch;
  /** Whether the reader had a state of their own there. */
  displaces: boolean;
}

/** The address holds one view's state. The others' waits here, so that nothing typed is lost. */
export class Places {
  readonly #own = new Map<string, Patch>();
  #shown: { name: string; state: Patch; isOwn: boolean } | undefined;
  #isReturn = false;
  /** What Back or Forward led to, until the reader changes it. It may be older than their own. */
  #revisited: Patch | undefined;
  trip: Trip | undefined;
  awaiting: View | undefined;
  moves = 0;

  has(name: string): boolean {
    return this.#own.has(name);
  }

  /** Says that the next state comes from the history. */
  expectReturn(): void {
    this.#isReturn = true;
  }

  /** At every change, because Back and Forward leave a view without warning. */
  note(view: View, params: Params): void {
    const state = Object.fromEntries(['panels', ...view.params].map((it) => [it, params[it]]));
    const inputs = Object.keys(view.opensOn(params));
    if (this.#isReturn) {
      // Within a view, Back brings back the input that an example replaced.
      const undoes = this.#shown?.name === view.name && inputs.some((name) => name in params);
      this.#revisited = undoes || !this.#own.has(view.name) ? undefined : state;
      this.#isReturn = false;
    }
    if (Object.keys(state).some((name) => this.#revisited?.[name] !== state[name]))
      this.#revisited = undefined;
    const { to, given = {}, displaces } = this.trip ?? {};
    // What a view was opened with is not the reader's own until they type in it.
    const isTyped = (name: string) => name in given && String(given[name]) !== params[name];
    const isOwn = !this.#revisited && (to !== view.name || !displaces || inputs.some(isTyped));
    // Later, its tab leads to the whole view, and not to the part that another view showed.
    const whole = to === view.name && { panels: undefined, present: undefined };
    if (isOwn) this.#own.set(view.name, { ...state, ...whole });
    if (view.awaitsReturn) this.awaiting = view.awaitsReturn(params) ? view : undefined;
    this.#shown = { name: view.name, state, isOwn };
  }

  /** To the view as it was left, or else with the given state. */
  wayTo(name: string, opened?: Pick<Trip, 'from' | 'given'>): Patch {
    this.moves++;
    this.#revisited = undefined;
    this.trip = opened && { ...opened, to: name, displaces: this.#own.has(name) };
    return { ...cleared, ...(opened?.given ?? this.#own.get(name)), view: name };
  }

  /** Returns a function that gives the way back to the view that is shown now, if it was left. */
  bookmark(): () => Patch | undefined {
    const { trip, moves } = this;
    const shown = this.#shown;
    return () => {
      if (!shown || moves === this.moves) return undefined;
      const way = this.wayTo(shown.name);
      this.trip = trip;
      return shown.isOwn ? way : { ...way, ...shown.state };
    };
  }
}

export function useNavigation(
  current: View,
  params: Params,
  update: Update,
  host: Host,
  given?: Places,
) {
  const [places] = useState(() => given ?? new Places());
  places.note(current, params);
  function switchTo(name: string): void {
    if (name === current.name) return;
    // A view that was shown before returns as it was left.
    const fresh = places.has(name) ? undefined : views.find((it) => it.name === name);
    const book = params.book ?? (fresh?.followsBook && host.rememberedBook?.());
    const place = fresh && host.rememberedPlace?.(name);
    update({ ...places.wayTo(name), ...place, ...(book !== params.book && { book }) }, 'new-entry');
  }
  return {
    switchTo,
    open: (name: string, given?: Patch) =>
      given ? update(places.wayTo(name, { from: current, given }), 'new-entry') : switchTo(name),
    hasTravelled: places.moves > 0,
    /** The view that opened this one. */
    opener: places.trip?.to === current.name ? places.trip.from : undefined,
    awaiting: places.awaiting === current ? undefined : places.awaiting,
  };
}
