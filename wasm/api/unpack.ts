import unpackerBase64 from '#core/unpack';
import { fromBase64 } from './base64.ts';

type Unpack = (packed: number, room: number, out: number, size: number) => void;

const pageSize = 65_536;
const stackSize = 1024;

/** What toolchain/pack.js was given. The unpacker is small enough for any browser to compile at once. */
export function unpack(packed: Uint8Array): Uint8Array<ArrayBuffer> {
  const size = new DataView(packed.buffer, packed.byteOffset).getUint32(0, true);
  const body = packed.subarray(4);
  // The memory holds a stack, the body, the result and the unpacker's room, in that order.
  const out = stackSize + body.length;
  const room = Math.ceil((out + size) / 8) * 8;
  const memory = new WebAssembly.Memory({ initial: Math.ceil((room + size + 8192) / pageSize) });
  const unpacker = new WebAssembly.Module(fromBase64(unpackerBase64));
  const stack = new WebAssembly.Global({ value: 'i32', mutable: true }, stackSize);
  const { exports } = new WebAssembly.Instance(unpacker, {
    env: { memory, __stack_pointer: stack },
  });
  new Uint8Array(memory.buffer).set(body, stackSize);
  (exports.unpack as Unpack)(stackSize, room, out, size);
  return new Uint8Array(memory.buffer, out, size);
}
