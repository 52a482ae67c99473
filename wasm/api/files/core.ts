// The types of bindings/files.cpp. The core's headers say what each member means.
import type { Format, Guess } from '../names.ts';
import type { ByteBuffer, Handle, TextCore } from '../text.ts';

export interface FilesCore extends TextCore {
  headSize: number;
  sniff(head: ByteBuffer): Format;
  /** `push` tells whether all is valid so far. */
  Utf8Check: new () => Handle & { push(bytes: ByteBuffer): boolean; cut(): boolean };
  /** `push` tells whether the guess is settled. */
  EncodingGuess: new () => Handle & { push(bytes: ByteBuffer): boolean; guess(): Guess };
}
