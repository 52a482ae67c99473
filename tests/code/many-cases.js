// Runs the agreement tests of one toolchain, at sizes of your choice. agreement.js lists the sizes.
//   node tests/code/many-cases.js gcc|java|python [programs=500] [firstSeed=7] […]
import { agreementTests } from './agreement.js';
import * as evaluator from './evaluator.js';

const [toolchain, ...settings] = process.argv.slice(2);
const sizes = {
  firstSeed: 1,
  inputs: 6,
  mutants: 4,
  mutantInputs: 3,
  expressionBatches: toolchain === 'gcc' ? 1 : 0,
  programs: 50,
  rewrittenMutants: 6,
};
for (const [name, value] of settings.map((it) => it.split('='))) {
  if (!(name in sizes)) throw new Error(`The sizes are: ${Object.keys(sizes).join(', ')}`);
  sizes[name] = Number(value);
}
agreementTests(evaluator, toolchain, sizes);
