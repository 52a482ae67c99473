// The quick part. tests/compat runs the same tests on many more seeds.
import { agreementTests } from '../code/agreement.js';
import * as evaluator from '../code/evaluator.js';

agreementTests(evaluator, 'gcc', {
  firstSeed: 1,
  inputs: 6,
  mutants: 2,
  mutantInputs: 3,
  expressionBatches: 1,
  programs: 10,
  rewrittenMutants: 6,
});

// These need no process for each program, so there is time for more.
for (const toolchain of ['java', 'python'])
  agreementTests(evaluator, toolchain, {
    firstSeed: 1,
    inputs: 10,
    mutants: 6,
    mutantInputs: 3,
    programs: 100,
    rewrittenMutants: 6,
  });
