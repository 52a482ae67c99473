/** An object in WebAssembly memory. */
export interface Handle {
  delete(): void;
}

export interface TextBuffer extends Handle {
  view(): Uint32Array;
  truncate(size: number): void;
}

export interface ByteBuffer extends Handle {
  /** Takes that size, and returns its bytes to fill. */
  room(size: number): Uint8Array;
}

export interface TextCore {
  ByteBuffer: new () => ByteBuffer;
  maxTextLength: number;
  TextBuffer: new (capacity: number) => TextBuffer;
}

/** Calls `use`, then frees the handle. */
export function borrow<H extends Handle, T>(handle: H, use: (handle: H) => T): T {
  try {
    return use(handle);
  } finally {
    handle.delete();
  }
}

export async function borrowAsync<H extends Handle, T>(
  handle: H,
  use: (handle: H) => Promise<T>,
): Promise<T> {
  try {
    return await use(handle);
  } finally {
    handle.delete();
  }
}

/** Replaces what the buffer holds. */
export function fill(buffer: ByteBuffer, bytes: Uint8Array): ByteBuffer {
  buffer.room(bytes.length).set(bytes);
  return buffer;
}

const encoder = new TextEncoder();
const asciiRoom = new Uint8Array(1 << 14);

/** Copies the long stretches of ASCII that a text begins with, several times as fast as a loop. */
function writeAscii(text: string, view: Uint32Array): number {
  const size = asciiRoom.length;
  let at = 0;
  for (; at + size <= view.length; at += size) {
    if (encoder.encodeInto(text.slice(at, at + size), asciiRoom).read < size) break;
    view.set(asciiRoom, at);
  }
  return at;
}

/** Copies at most one character past the largest limit: enough for the core to refuse the text. */
function writeText(core: TextCore, text: string): TextBuffer {
  const capacity = Math.min(text.length, core.maxTextLength + 1);
  const buffer = new core.TextBuffer(capacity);
  const view = buffer.view();
  let size = writeAscii(text, view);
  for (let unit = size; unit < text.length && size < capacity; unit++) {
    let codePoint = text.charCodeAt(unit);
    if ((codePoint & 0xfc00) === 0xd800) {
      codePoint = text.codePointAt(unit) ?? codePoint;
      if (codePoint > 0xffff) unit++;
    }
    view[size++] = codePoint;
  }
  buffer.truncate(size);
  return buffer;
}

export function toCharacters(codePoints: Uint32Array): string[] {
  return Array.from(codePoints, (codePoint) => String.fromCodePoint(codePoint));
}

/** Calls `use` with the text in the core's memory. */
export const withText = <T>(core: TextCore, text: string, use: (buffer: TextBuffer) => T): T =>
  borrow(writeText(core, text), use);
