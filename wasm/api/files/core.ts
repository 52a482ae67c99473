// The types of bindings/files.cpp. The core's headers say what each member means.
import type { ByteBuffer, Handle, TextCore } from '../text.ts';

// Each in the order of its C++ enum.
export const formats = [
  ...['unmarked', 'utf-8', 'utf-16le', 'utf-16be', 'utf-32'],
  ...['gzip', 'pdf', 'office', 'binary'],
] as const;
export const guesses = ['utf-8', 'gb18030', 'windows-1252'] as const;

export type Format = (typeof formats)[number];

export interface FilesCore extends TextCore {
  headSize: number;
  sniff(head: ByteBuffer): number;
  /** `push` tells whether all is valid so far. */
  Utf8Check: new () => Handle & { push(bytes: ByteBuffer): boolean; cut(): boolean };
  /** `push` tells whether the guess is settled. */
  EncodingGuess: new () => Handle & { push(bytes: ByteBuffer): boolean; guess(): number };
}
