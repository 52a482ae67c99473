// The licence notices of the code that ends up in dist/.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './shell.js';

/** @param {string} path */
const read = (path) => readFileSync(join(root, 'node_modules', path), 'utf8');

/** @param {string} licence */
const copyrightIn = (licence) => /^Copyright .*/m.exec(licence)?.[0];

/** web/cli/copy.ts knows the built files by these words. */
const signature = 'Built by chuan-playground';

export const banner = `${signature}. Includes parts of Preact, CodeMirror, fflate, gifenc, uqr, Vite, Emscripten and musl, under the MIT licence: see THIRD-PARTY-NOTICES.txt.`;

export function notices() {
  const preact = read('preact/LICENSE');
  return `${signature}. Its files include parts of these works.

Preact
${copyrightIn(preact)}

CodeMirror, with Lezer, style-mod, w3c-keyname, crelt and find-cluster-break
${copyrightIn(read('@codemirror/view/LICENSE'))}

fflate
${copyrightIn(read('fflate/LICENSE'))}

gifenc
${copyrightIn(read('gifenc/LICENSE.md'))}

uqr
${read('uqr/LICENSE')
  .match(/^Copyright .*/gm)
  ?.join('\n')}

Vite (its bundler's helpers)
${copyrightIn(read('vite/LICENSE.md'))}

Emscripten (its runtime and Embind)
Copyright (c) 2010-2022 The Emscripten Authors

musl
Copyright (c) 2005-2020 Rich Felker, et al.

Each is under the MIT licence:

${preact.slice(preact.indexOf('Permission is hereby granted')).trim()}

The WebAssembly also holds compiled parts of LLVM's libc++, libc++abi and compiler-rt, which are
under the Apache License 2.0 with LLVM Exceptions.
`;
}
