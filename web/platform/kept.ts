import { createContext } from 'preact';
import { useCallback, useContext, useState } from 'preact/hooks';

export const KeptContext = createContext(new Map<string, unknown>());

/** State that no address can hold, such as a file, and that outlives a visit to another view. */
export function useKept<T>(key: string, initial: T): [T, (value: T) => void] {
  const kept = useContext(KeptContext);
  const [value, setValue] = useState(() => (kept.has(key) ? (kept.get(key) as T) : initial));
  const keep = useCallback(
    (changed: T) => {
      kept.set(key, changed);
      setValue(() => changed);
    },
    [kept, key],
  );
  return [value, keep];
}
