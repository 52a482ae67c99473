import { instantiate } from '../../../../wasm/api/instantiate.ts';
import { createModel, type FrameRequest } from './model.ts';

export interface Question {
  module: WebAssembly.Module;
  /** Only what differs from the last request, so that a step does not copy the text again. */
  changes: Partial<FrameRequest>;
}

let model: ReturnType<typeof createModel> | undefined;
const request = {} as FrameRequest;

addEventListener('messageerror', () => reportError(new Error('The module did not arrive.')));

// The page asks one question at a time.
addEventListener('message', async ({ data }: MessageEvent<Question>) => {
  try {
    model ??= createModel(await instantiate(data.module));
    postMessage(model.frame(Object.assign(request, data.changes)));
  } catch (error) {
    // A rejection would not reach the page, which must take over.
    reportError(error);
  }
});
