// The built checker, and its evaluator by itself, which the API does not export.
import base64 from '#core/code-binary';
import createCore from '#core/code-glue';
import { load } from '../../dist/code.js';

export const { check, record } = await load();

const module = new WebAssembly.Module(Buffer.from(base64, 'base64'));
const core = await createCore({
  locateFile: () => '',
  instantiateWasm(imports, done) {
    WebAssembly.instantiate(module, imports).then((instance) => done(instance, module));
    return {};
  },
});

/** Runs `main` once. Returns `{ stop, line, output, status, exception }`. */
export const execute = (source, language, input) => core.execute(source, language, input);
