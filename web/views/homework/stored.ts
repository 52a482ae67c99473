// What the browser keeps of homework. docs/homework.md gives the formats.
import { type Format, isString } from '../../platform/stored.ts';

/** A student's work on one set. */
export interface Work {
  version: 1;
  name: string;
  /** By the question's number. */
  answers: Record<number, string>;
  /** The numbers of those whose marks have been shown. */
  checked: number[];
  handedIn: boolean;
}

export const workFormat = (setId: string): Format<Work> => ({
  key: `chuan-homework-${setId}`,
  blank: { version: 1, name: '', answers: {}, checked: [], handedIn: false },
  fits: (it) =>
    it.version === 1 &&
    [it.name, ...Object.values(it.answers)].every(isString) &&
    it.checked.every(Number.isInteger),
});

/** A teacher's sets. */
export interface Shelf {
  version: 1;
  /** The latest first. */
  sets: { set: string; handedOut: boolean }[];
  /** Where the page is hosted, if they said. */
  address: string;
}

const mostSets = 50;

export const shelfFormat: Format<Shelf> = {
  key: 'chuan-homework-sets',
  blank: { version: 1, sets: [], address: '' },
  fits: (it) =>
    it.version === 1 && isString(it.address) && it.sets.every(({ set }) => isString(set)),
};

/** An edit replaces a draft. A set that was handed out stays, since its codes will come back. */
export function shelved(
  shelf: Shelf,
  set: string,
  how: { replaces?: string | undefined; handedOut?: true },
): Shelf {
  const handedOut = how.handedOut ?? shelf.sets.some((it) => it.set === set && it.handedOut);
  const others = shelf.sets.filter(
    (it) => it.set !== set && (it.handedOut || it.set !== how.replaces),
  );
  return { ...shelf, sets: [{ set, handedOut }, ...others].slice(0, mostSets) };
}

/** It names a whole class, so it is not left on a classroom's computer. */
export const logFormat: Format<{ version: 1; log: string }> = {
  key: 'chuan-homework-log',
  blank: { version: 1, log: '' },
  fits: (it) => it.version === 1 && isString(it.log),
  forTab: true,
};
