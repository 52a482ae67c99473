// The types of bindings/files.cpp. The core's headers say what each member means.
import type { Format, Guess } from '../names.ts';
import type { ByteBuffer, Handle, TextCore } from '../text.ts';
import type { Damage } from './types.ts';

/** Reads a file's start, and then says what it is. */
export interface Judge<Verdict> extends Handle {
  /** Tells whether it wants more. */
  push(bytes: ByteBuffer): boolean;
  verdict(): Verdict;
}

export interface DamageCount extends Handle {
  room(size: number): Uint8Array;
  /** Tells whether all is sound so far. */
  commit(size: number, last: boolean): boolean;
  found(): Damage;
}

export interface FilesCore extends TextCore {
  Head: new () => Judge<{ format: Format; marked: boolean }>;
  EncodingGuess: new () => Judge<Guess>;
  countDamage(nuls: boolean, replacements: boolean, locates: boolean): DamageCount;
}
