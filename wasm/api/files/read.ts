// A file as people save it, turned into UTF-8.
import { checkBlob, checkEncoding, checkSignal } from '../arguments.ts';
import { ChuanError } from '../error.ts';
import { unwrap } from '../outcome.ts';
import { openScanner, pushBytes, type SearchCore } from '../search/core.ts';
import { borrowAsync, fill } from '../text.ts';
import type { FilesCore } from './core.ts';
import { openSource, type Source, type Watch } from './source.ts';
import type { FileOptions } from './types.ts';

type Core = FilesCore & SearchCore;
type Push = (utf8: Uint8Array) => void;

export interface Reading {
  encoding: string;
  /** Nothing in the file proves the encoding. */
  guessed: boolean;
  packed: boolean;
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

/** Returns a function that converts the next bytes, or ends the text, and says if they were valid. */
function converter(encoding: string, push: Push): (bytes?: Uint8Array) => boolean {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  const encoder = new TextEncoder();
  let room = new Uint8Array();
  let begun = false;
  return (bytes) => {
    let text: string;
    try {
      text = decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      return false;
    }
    const start = !begun && text.startsWith('\ufeff') ? 1 : 0;
    begun ||= text !== '';
    if (room.length < 3 * text.length) room = new Uint8Array(6 * text.length);
    push(room.subarray(0, encoder.encodeInto(text.slice(start), room).written));
    return true;
  };
}

/** Pushes the whole text, or returns a number of bytes that were valid. */
async function decode(core: Core, source: Source, encoding: string, push: Push) {
  let valid = 0;
  if (encoding !== 'utf-8') {
    const convert = converter(encoding, push);
    for await (const piece of source.pieces()) {
      if (!convert(piece)) return valid;
      valid += piece.length;
    }
    return convert() ? undefined : valid;
  }
  // The core checks UTF-8 several times as fast as TextDecoder decodes it.
  const markSize = source.format === 'utf-8' ? 3 : 0;
  return borrowAsync(new core.Utf8Check(), (check) =>
    borrowAsync(new core.ByteBuffer(), async (buffer) => {
      for await (const piece of source.pieces()) {
        if (!check.push(fill(buffer, piece))) return valid;
        push(valid < markSize ? piece.subarray(markSize - valid) : piece);
        valid += piece.length;
      }
      return check.cut() ? valid : undefined;
    }),
  );
}

function guess(core: Core, source: Source): Promise<string> {
  return borrowAsync(new core.EncodingGuess(), (weighing) =>
    borrowAsync(new core.ByteBuffer(), async (buffer) => {
      for await (const piece of source.pieces()) if (weighing.push(fill(buffer, piece))) break;
      return weighing.guess();
    }),
  );
}

/** Reads up to the first bad byte, one at a time after `valid`, and has a scanner say where it is. */
function locateDamage(core: Core, source: Source, encoding: string, valid: number) {
  // No decoded text holds a lone surrogate, so one can mark the place.
  const mark = { text: '\ud800', bytes: Uint8Array.of(0xed, 0xa0, 0x80) };
  return borrowAsync(openScanner(core, mark.text, 1, false), async (scanner) => {
    const convert = converter(encoding, (bytes) => pushBytes(scanner, bytes));
    let sure = valid;
    for await (const piece of source.pieces()) {
      convert(piece.subarray(0, sure));
      const doubtful = piece.subarray(sure);
      if (!doubtful.every((_, at) => convert(doubtful.subarray(at, at + 1)))) break;
      sure = Math.max(sure - piece.length, 0);
    }
    pushBytes(scanner, mark.bytes);
    return unwrap(scanner.finish()).matches[0];
  });
}

/**
 * Calls `begin`, then its result with each piece of the text. An unmarked file is read as UTF-8
 * until that fails, however late, and `begin` is then called again.
 */
export async function readText(
  core: Core,
  blob: Blob,
  options: FileOptions & Watch,
  begin: () => Push,
): Promise<Reading> {
  const chosen = options.encoding === undefined ? undefined : checkEncoding(options.encoding);
  checkSignal(options.signal);
  const source = await openSource(core, checkBlob('file', blob), options);
  const { format, packed } = source;
  if (format === 'pdf' || format === 'office' || format === 'utf-32') refuse(format);
  if (format === 'gzip' || (format === 'binary' && !chosen)) refuse('binary');

  let encoding = chosen ?? (format === 'unmarked' ? 'utf-8' : format);
  let valid = await decode(core, source, encoding, begin());
  const guessed = valid !== undefined && !chosen && format === 'unmarked';
  if (guessed) {
    encoding = await guess(core, source);
    if (encoding !== 'utf-8') valid = await decode(core, source, encoding, begin());
  }
  if (valid === undefined) return { encoding, guessed, packed };

  const { line, column } = (await locateDamage(core, source, encoding, valid)) ?? {};
  throw new ChuanError(
    'undecodable',
    `The bytes at line ${line}, column ${column} are not ${encoding}. The file is damaged, or has another encoding.`,
    { line, column, subject: encoding },
  );
}
