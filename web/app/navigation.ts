import { useState } from 'preact/hooks';
import type { Params, Patch, Update } from '../platform/state/params.ts';
import type { View } from '../platform/view.ts';
import { views } from './views.ts';

const viewParams = ['panels', ...views.flatMap((view) => view.params)];
const cleared: Patch = Object.fromEntries(viewParams.map((name) => [name, undefined]));

/** The address holds one view's state. The others' waits here, so that nothing typed is lost. */
export function useNavigation(current: View, params: Params, update: Update) {
  const [waiting] = useState(() => new Map<string, Patch>());
  const [trip, setTrip] = useState<{ from: View; to: string } | undefined>(undefined);

  function go(name: string, given?: Patch): void {
    // What a view was opened with is not the reader's own, unless they had nothing there before.
    if (trip?.to !== current.name || !waiting.has(current.name)) {
      const own = ['panels', ...current.params].map((each) => [each, params[each]]);
      waiting.set(current.name, Object.fromEntries(own));
    }
    setTrip(given && { from: current, to: name });
    update({ ...cleared, ...(given ?? waiting.get(name)), view: name }, 'new-entry');
  }

  return {
    /** Returns to a view as it was left. */
    switchTo: (name: string) => name !== current.name && go(name),
    open: (name: string, given: Patch) => go(name, given),
    hasTravelled: waiting.size > 0,
    /** The view that opened this one. */
    opener: trip?.to === current.name ? trip.from : undefined,
  };
}
