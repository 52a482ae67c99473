// Packs a WebAssembly module for pack/unpack.cpp. Locals, constants and offsets each go to a stream of
// their own, where LZMA finds more that repeats. Nothing is parsed: the bytes before a byte choose its
// stream, so any file comes back as it was.
import { spawnSync } from 'node:child_process';
import { Stop } from './shell.js';

const [code, locals, constants, longConstants, offsets, branches] = [1, 2, 3, 4, 5, 6];
const streamCount = 8;

/**
 * @param {number} opcode
 * @returns {number[]} the streams of the LEB128 numbers that follow it
 */
function operandsOf(opcode) {
  const within = (/** @type {number} */ first, last = first) => opcode >= first && opcode <= last;
  // block, loop, if; call; global.get, set
  if (within(0x02, 0x04) || within(0x10) || within(0x23, 0x24)) return [code];
  if (within(0x0c, 0x0d)) return [branches];
  if (within(0x20, 0x22)) return [locals];
  // Loads and stores
  if (within(0x28, 0x3e)) return [code, offsets];
  if (within(0x41)) return [constants];
  return within(0x42) ? [longConstants] : [];
}

/** @param {Uint8Array} module */
function split(module) {
  const streams = Array.from({ length: streamCount }, () => /** @type {number[]} */ ([]));
  /** @type {number[]} */
  let waiting = [];
  for (const byte of module) {
    streams[waiting[0] ?? code]?.push(byte);
    if (waiting.length === 0) waiting = operandsOf(byte);
    else if (byte < 0x80) waiting.shift();
  }
  return streams.map((stream) => Buffer.from(stream));
}

/**
 * The `Header` of unpack.cpp.
 * @param {Buffer[]} streams
 */
function headerOf(streams) {
  const header = Buffer.alloc(256 + 4 * streamCount);
  for (let opcode = 0; opcode < 256; opcode++) {
    const [first = 0, second = 0] = operandsOf(opcode);
    header[opcode] = first + 16 * second;
  }
  let start = header.length;
  for (const [k, stream] of streams.entries()) {
    header.writeUInt32LE(start, 256 + 4 * k);
    start += stream.length;
  }
  return header;
}

/**
 * Node has no LZMA. Python has, and Emscripten is written in it, so there is one.
 * @param {Buffer} input
 */
function rawLzma(input) {
  const python = process.env.EMSDK_PYTHON || 'python3';
  const filter = 'dict(id=lzma.FILTER_LZMA1, preset=6, lc=1, lp=0, pb=0)';
  const packed = `lzma.compress(sys.stdin.buffer.read(), lzma.FORMAT_RAW, filters=[${filter}])`;
  const program = `import lzma, sys; sys.stdout.buffer.write(${packed})`;
  const { status, stdout, stderr, error } = spawnSync(python, ['-c', program], { input });
  if (status === 0) return stdout;
  throw new Stop(
    `Packing the core needs ${python} with its lzma module: ${error?.message ?? stderr}`,
  );
}

/**
 * @param {Uint8Array} module
 * @returns {Buffer} its size, and then its streams in LZMA
 */
export function pack(module) {
  const streams = split(module);
  const size = Buffer.alloc(4);
  size.writeUInt32LE(module.length);
  return Buffer.concat([size, rawLzma(Buffer.concat([headerOf(streams), ...streams]))]);
}
