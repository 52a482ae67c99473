import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { jobs, listCompileCommands } from './cmake.js';
import { fromCondaForge } from './conda.js';
import { filesIn } from './files.js';
import { fastTidy } from './needs.js';
import { outputOf, root, run, runPackage, Stop, which } from './shell.js';

const cppFiles = () => filesIn(['core', 'wasm', 'tests'], /\.[ch]pp$/);

async function tidy() {
  const commands = await listCompileCommands();
  const emscripten = outputOf('em++', ['--cflags'])?.trim().split(/\s+/) ?? [];
  const queue = [
    ...filesIn(['tests/core', 'core'], /(?<!catch2_main)\.cpp$/).map((file) => [
      file,
      // The consumer is a project of its own, so the commands do not list it.
      ...['-p', commands, `--extra-arg=-I${join(root, 'core/include')}`],
      // Catch2 uses __COUNTER__, which a newer Clang calls an extension.
      ...['--extra-arg=-Wno-c2y-extensions', '--extra-arg=-Wno-unknown-warning-option'],
    ]),
    ...filesIn(['wasm'], /\.cpp$/).map((file) => [
      file,
      ...['--', ...emscripten, '-std=c++20', '-msimd128', '-Icore/include', '-Icore/src'],
    ]),
  ];
  const program = which(fastTidy.name) ?? 'clang-tidy';
  let failed = false;
  const work = async () => {
    for (let args = queue.shift(); args; args = queue.shift()) {
      await promisify(execFile)(program, ['--quiet', ...args], { cwd: root }).catch(
        (/** @type {{ stdout: string, message: string }} */ error) => {
          failed = true;
          console.error(error.stdout || error.message);
        },
      );
    }
  };
  await Promise.all(Array.from({ length: Number(jobs) }, work));
  if (failed) throw new Stop('clang-tidy found problems.');
}

async function lintWorkflows() {
  const actionlint = which('actionlint') ?? (await fromCondaForge('actionlint', 'actionlint'));
  run(actionlint, filesIn(['.github/workflows'], /\.yml$/));
}

export async function lint() {
  console.log('actionlint, Biome, tsc, clang-format, clang-tidy');
  await lintWorkflows();
  runPackage('@biomejs/biome', 'biome', ['ci', '--error-on-warnings']);
  for (const project of ['web', 'web/cli', 'web/offline', 'wasm/toolchain'])
    runPackage('typescript', 'tsc', ['-p', project]);
  run('clang-format', ['--dry-run', '--Werror', ...cppFiles()]);
  await tidy();
}

export function format() {
  run('clang-format', ['-i', ...cppFiles()]);
  runPackage('@biomejs/biome', 'biome', ['check', '--write']);
}
