// What the evaluator is held to: for each real toolchain, its languages and their random programs.
import { programFromGrammar } from './grammar.js';
import { program } from './programs.js';
import { realGcc } from './real/gcc.js';
import { realJava, realPython } from './real/server.js';

/** `start` gives `compiles`, `run` and `close`. */
export const toolchains = {
  gcc: { languages: ['c', 'cpp'], start: realGcc, program },
  java: { languages: ['java'], start: realJava, program: programFromGrammar },
  python: { languages: ['python'], start: realPython, program: programFromGrammar },
};

export const toolchainOf = (language) =>
  Object.values(toolchains).find(({ languages }) => languages.includes(language));
