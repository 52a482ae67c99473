import { load } from 'chuan-playground';

/** A new instance, with the memory that the API keeps to itself. */
export async function loadWithMemory({ simd = true } = {}) {
  const { instantiate, validate, Instance } = WebAssembly;
  const instances = [];
  WebAssembly.instantiate = async (...args) => {
    const made = await instantiate(...args);
    instances.push(made);
    return made;
  };
  // The SIMD module is linked at once.
  WebAssembly.Instance = class extends Instance {
    constructor(...args) {
      super(...args);
      if ('simd_filter' in this.exports) instances.push(this);
    }
  };
  if (!simd) WebAssembly.validate = () => false;
  const chuan = await load();
  Object.assign(WebAssembly, { instantiate, validate, Instance });
  const memory = Object.values(instances[0].exports).find((it) => it instanceof WebAssembly.Memory);
  return { chuan, bytes: () => memory.buffer.byteLength, hasSimd: instances.length === 2 };
}
