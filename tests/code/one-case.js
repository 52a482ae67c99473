// Runs one case both ways and shows it. A failing test names its cases in these words:
//   node tests/code/one-case.js expression c|cpp SEED
//   node tests/code/one-case.js program c|cpp|java|python SEED
//   node tests/code/one-case.js mutant LISTING SEED [LINE OF INPUT…]
//   node tests/code/one-case.js file PATH [LINE OF INPUT…]
import { readFileSync } from 'node:fs';
import { compareAccusation, compareRuns } from './comparison.js';
import * as evaluator from './evaluator.js';
import { expressions } from './expressions.js';
import { languageOf, listings } from './listings.js';
import { mutant } from './mutants.js';
import { describeCase } from './tally.js';
import { toolchainOf } from './toolchains.js';

const [kind, name, ...rest] = process.argv.slice(2);
const seed = kind === 'file' ? undefined : Number(rest.shift());
const listing = listings.find((it) => it.name === name);
const chosen = {
  expression: () => expressions(name, [seed])[0],
  program: () => toolchainOf(name).program(name, seed),
  mutant: () => mutant(listing, seed),
  file: () => ({ name, language: languageOf(name), source: readFileSync(name, 'utf8') }),
}[kind]();

const real = toolchainOf(chosen.language).start();
try {
  const input = rest.map((line) => `${line}\n`).join('');
  if (kind === 'mutant' && !input) {
    // With no input, the checker finds one.
    const { verdict, fault } = evaluator.check(chosen.source, { language: chosen.language });
    console.log(fault ? describeCase(await compareAccusation(real, chosen, fault)) : verdict);
  } else console.log(describeCase(await compareRuns(evaluator, real, chosen, input)));
} finally {
  real.close();
}
