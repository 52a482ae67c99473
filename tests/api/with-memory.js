import { load } from 'chuan-playground';

/** A new instance, with the memory that the API keeps to itself. */
export async function loadWithMemory() {
  const { instantiate } = WebAssembly;
  let instance;
  WebAssembly.instantiate = async (...args) => {
    instance = await instantiate(...args);
    return instance;
  };
  const chuan = await load();
  WebAssembly.instantiate = instantiate;
  const memory = Object.values(instance.exports).find((it) => it instanceof WebAssembly.Memory);
  return { chuan, bytes: () => memory.buffer.byteLength };
}
