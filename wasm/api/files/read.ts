// A file as people save it, turned into UTF-8.
import { checkBlob, checkEncoding, checkSignal } from '../arguments.ts';
import { ChuanError } from '../error.ts';
import { borrowAsync } from '../text.ts';
import type { FilesCore } from './core.ts';
import { openSource, type Source, type Watch } from './source.ts';
import type { Damage, FileOptions } from './types.ts';

type Push = (utf8: Uint8Array) => void;

export interface Reading {
  encoding: string;
  /** Nothing in the file proves the encoding. */
  guessed: boolean;
  packed: boolean;
  /** Part of the first line that goes beyond ASCII, unless the file is sound UTF-8. */
  excerpt: string | undefined;
  /** What `skipDamage` let pass. */
  damage: Damage | undefined;
}

const refusals = {
  pdf: 'a PDF, whose text is not stored as plain text. Copy the text into a .txt file',
  office: 'a Word, Excel or zip file. Unpack it, or save it as .txt or .csv',
  'utf-32': 'UTF-32, which browsers cannot decode. Save it as UTF-8',
  binary: 'not text. If it is, name its encoding',
};

function refuse(subject: keyof typeof refusals): never {
  throw new ChuanError('not-text', `The file is ${refusals[subject]}.`, { subject });
}

function excerptOf(text: string): string | undefined {
  const at = text.search(/\P{ASCII}/u);
  if (at < 0) return undefined;
  return /.{0,20}\P{ASCII}.{0,40}/u.exec(text.slice(Math.max(at - 20, 0), at + 150))?.[0];
}

/** Turns the next bytes into UTF-8. Where they do not decode it gives U+FFFD, or nothing if `fatal`. */
function converter(encoding: string, fatal: boolean, onText: (text: string) => void) {
  const decoder = new TextDecoder(encoding, { fatal, ignoreBOM: true });
  const encoder = new TextEncoder();
  let room = new Uint8Array();
  // UTF-8 comes without its mark.
  let begun = encoding === 'utf-8';
  return (bytes: Uint8Array, last: boolean): Uint8Array | undefined => {
    let text: string;
    try {
      text = decoder.decode(bytes, { stream: !last });
    } catch {
      return undefined;
    }
    const start = !begun && text.startsWith('\ufeff') ? 1 : 0;
    begun ||= text !== '';
    text = text.slice(start);
    onText(text);
    if (room.length < 3 * text.length) room = new Uint8Array(6 * text.length);
    return room.subarray(0, encoder.encodeInto(text, room).written);
  };
}

interface Pass {
  encoding: string;
  skipDamage: boolean;
  /** An earlier pass met damage. This one says where, and with `skipDamage` reads on. */
  damaged: boolean;
}

/** `whole` tells whether all of the text was pushed. */
function decode(core: FilesCore, source: Source, pass: Pass, push: Push) {
  const { encoding, skipDamage, damaged } = pass;
  const isUtf8 = encoding === 'utf-8';
  let excerpt: string | undefined;
  // The core checks UTF-8 many times as fast as TextDecoder decodes it.
  const convert =
    isUtf8 && !damaged
      ? (bytes: Uint8Array) => bytes
      : converter(encoding, !damaged, (text) => {
          excerpt ??= excerptOf(text);
        });
  let markSize = isUtf8 && source.format === 'utf-8' ? 3 : 0;

  return borrowAsync(core.countDamage(skipDamage, damaged && !isUtf8, damaged), async (count) => {
    function take(piece: Uint8Array, last = false): boolean {
      const bytes = piece.subarray(markSize);
      markSize -= piece.length - bytes.length;
      const text = convert(bytes, last);
      if (!text) return false;
      const checked = isUtf8 ? bytes : text;
      count.room(checked.length).set(checked);
      if (!count.commit(checked.length, last) && !(damaged && skipDamage)) return false;
      push(text);
      return true;
    }
    const whole = (await source.read(take)) && take(new Uint8Array(), true);
    return { whole, excerpt, damage: damaged ? count.found() : undefined };
  });
}

/**
 * Calls `begin`, then its result with each piece of the text. A file is taken to be sound, and an
 * unmarked one to be UTF-8, until that fails, however late. `begin` is then called again.
 */
export async function readText(
  core: FilesCore,
  blob: Blob,
  options: FileOptions & Watch & { skipDamage?: boolean },
  begin: () => Push,
): Promise<Reading> {
  const { skipDamage = false } = options;
  const named = options.encoding === undefined ? undefined : checkEncoding(options.encoding);
  checkSignal(options.signal);
  const source = await openSource(core, checkBlob('file', blob), options);
  const { format, marked, packed } = source;
  // A mark wins, as it does in a browser. And "utf-16" alone does not say which byte comes first.
  const leavesOrder =
    named === 'utf-16le' && format === 'utf-16be' && !/le/i.test(`${options.encoding}`);
  const chosen = marked || leavesOrder ? undefined : named;
  if (format === 'pdf' || format === 'office' || format === 'utf-32') refuse(format);
  if (format === 'gzip' || (format === 'binary' && !chosen)) refuse('binary');

  let encoding = chosen ?? (format === 'unmarked' ? 'utf-8' : format);
  const read = (damaged: boolean) =>
    decode(core, source, { encoding, skipDamage, damaged }, begin());
  let outcome = await read(false);
  let guessed = false;
  if (!outcome.whole && !chosen && format === 'unmarked') {
    encoding = await source.ask(new core.EncodingGuess());
    guessed = encoding !== 'utf-8';
    if (guessed) outcome = await read(false);
  }
  if (!outcome.whole) outcome = await read(true);
  const { whole, excerpt, damage } = outcome;
  if (whole) return { encoding, guessed, packed, excerpt, damage };

  const { line, column } = damage ?? {};
  throw new ChuanError(
    'undecodable',
    `The bytes at line ${line}, column ${column} are not ${encoding}. The file is damaged, or has another encoding.`,
    { line, column, subject: encoding },
  );
}
