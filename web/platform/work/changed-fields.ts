import { useRef } from 'preact/hooks';

/** The fields that differ between two inputs, as `to` has them. */
export function changedFields(from: object, to: object): object {
  const keys = Object.keys({ ...from, ...to });
  const changed = keys.filter((key) => Reflect.get(from, key) !== Reflect.get(to, key));
  return Object.fromEntries(changed.map((key) => [key, Reflect.get(to, key)]));
}

export const isSame = (a: object, b: object) => Object.keys(changedFields(a, b)).length === 0;

/** `value`, or the object that last had the same fields, so that it can be a hook's dependency. */
export function useSame<T extends object>(value: T): T {
  const kept = useRef(value);
  if (!isSame(kept.current, value)) kept.current = value;
  return kept.current;
}
