// What the tests use of the page's source. Vite runs this file, since Node reads no TypeScript.
export { compile } from '../../wasm/api/compile.ts';
export { instantiate } from '../../wasm/api/instantiate.ts';
export { addedAlgorithms } from '../../wasm/api/match/algorithms.ts';
export { algorithms } from '../../wasm/api/names.ts';
export { listingIn } from '../../web/algorithms/common/code.ts';
export { homes } from '../../web/algorithms/index.ts';
export { reasonsOf } from '../../web/algorithms/kmp/sentence.tsx';
export { solve } from '../../web/algorithms/solution.ts';
export { plainText } from '../../web/parts/figure/picture.ts';
export { sceneOf } from '../../web/parts/figure/scene.ts';
export { translated } from '../../web/parts/table/grid.ts';
export { linesOf } from '../../web/ui/Listing.tsx';
export { cleanUp } from '../../web/views/match/model/cleanup.ts';
export { matchModel } from '../../web/views/match/model/model.ts';
export { answersOnly, requestFor } from '../../web/views/match/request.ts';
export { readMatchState } from '../../web/views/match/state.ts';
export { searchListing } from '../../web/views/match/steps/code.ts';
export { laneSentence } from '../../web/views/match/words/sentence.ts';
