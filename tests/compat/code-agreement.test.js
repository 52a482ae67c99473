// The tests of tests/api/code-agreement.test.js, on other seeds and many more.
import { agreementTests } from '../code/agreement.js';
import * as evaluator from '../code/evaluator.js';

agreementTests(evaluator, 'gcc', {
  firstSeed: 100_000,
  inputs: 40,
  mutants: 20,
  mutantInputs: 6,
  expressionBatches: 20,
  programs: 150,
  rewrittenMutants: 50,
});

for (const toolchain of ['java', 'python'])
  agreementTests(evaluator, toolchain, {
    firstSeed: 100_000,
    inputs: 40,
    mutants: 40,
    mutantInputs: 6,
    programs: 1500,
    rewrittenMutants: 50,
  });
