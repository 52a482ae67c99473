// What the tests use of the page's source. Vite runs this file, since Node reads no TypeScript.
export { compile } from '../../wasm/api/compile.ts';
export { instantiate } from '../../wasm/api/instantiate.ts';
export { addedAlgorithms } from '../../wasm/api/match/algorithms.ts';
export { algorithms, bugs, stages } from '../../wasm/api/names.ts';
export { withText } from '../../wasm/api/text.ts';
export { listingIn } from '../../web/algorithms/common/code.ts';
export { homes } from '../../web/algorithms/index.ts';
export { slideReasons } from '../../web/algorithms/kmp/sentence.tsx';
export { solve } from '../../web/algorithms/solution.ts';
export { plainText } from '../../web/parts/figure/picture.ts';
export { sceneOf } from '../../web/parts/figure/scene.ts';
export { translated } from '../../web/parts/table/grid.ts';
export { books } from '../../web/platform/book.ts';
export { listingFile } from '../../web/platform/listings.ts';
export { applyPatch } from '../../web/platform/state/params.ts';
export { ask } from '../../web/questions/question.ts';
export { sourceTopics } from '../../web/questions/source.ts';
export { givenLines, promptOf, titleOf, workingLines } from '../../web/questions/wording.ts';
export { questionWords } from '../../web/questions/words.tsx';
export { litLines } from '../../web/ui/Listing.tsx';
export { kit } from '../../web/views/code/kit/kit.ts';
export { giftOf } from '../../web/views/homework/files.ts';
export { groupsOf, markResults } from '../../web/views/homework/marks.ts';
export { ownQuestions, spelledOut } from '../../web/views/homework/own-strings.ts';
export { findResults, sealResult } from '../../web/views/homework/results.ts';
export { checkOf, seal } from '../../web/views/homework/seal.ts';
export {
  faultIn,
  openSet,
  questionIn,
  questionsOf,
  sealSet,
  setId,
} from '../../web/views/homework/set.ts';
export { openStep, stringsOf } from '../../web/views/learn/step.ts';
export { learnWords } from '../../web/views/learn/words.tsx';
export { cleanUp } from '../../web/views/match/model/cleanup.ts';
export { matchModel } from '../../web/views/match/model/model.ts';
export { answersOnly, requestFor } from '../../web/views/match/request.ts';
export { readMatchState, withNotation } from '../../web/views/match/state.ts';
export { searchListing } from '../../web/views/match/steps/code.ts';
export { wholeSentence } from '../../web/views/match/words/sentence.ts';
export { listings as bugListings, programFor } from '../../web/views/practice/bug-listings.ts';
export { columnsFile, resultsCsv } from '../../web/views/virus/files.ts';
export { virusJob } from '../../web/views/virus/job.ts';
export { caseSheet } from '../../web/views/virus/sheet.ts';
export { casesIn } from '../../web/views/virus/use-cases.ts';
export { virusWords } from '../../web/views/virus/words.tsx';
