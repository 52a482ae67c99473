// Callers in plain JavaScript can pass anything, and Embind would coerce it silently.
import { ChuanError } from './error.ts';

function reject(name: string, expected: string, value: unknown): never {
  const shown =
    typeof value === 'string'
      ? JSON.stringify(value.slice(0, 40))
      : value === null || ['number', 'boolean', 'undefined'].includes(typeof value)
        ? String(value)
        : `a value of type ${typeof value}`;
  throw new ChuanError('invalid-argument', `${name} must be ${expected}, not ${shown}.`);
}

export function checkString(name: string, value: unknown): string {
  return typeof value === 'string' ? value : reject(name, 'a string', value);
}

export function checkInteger(name: string, value: unknown): number {
  return Number.isSafeInteger(value) ? (value as number) : reject(name, 'an integer', value);
}

export function checkCount(name: string, value: unknown): number {
  const count = checkInteger(name, value);
  return count >= 0 ? count : reject(name, '0 or more', value);
}

export function checkOptions<T extends object>(value: T): T {
  return typeof value === 'object' && value !== null
    ? value
    : reject('options', 'an object', value);
}

export function checkChoice<T>(name: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  return reject(name, choices.map((choice) => JSON.stringify(choice)).join(' or '), value);
}
