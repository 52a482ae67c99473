// The two CMake builds.
import { existsSync, mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { outputOf, root, run, runQuietly, which } from './shell.js';

export const nativeFolder = '.build/native';
const wasmFolder = '.build/wasm';
export const jobs = String(availableParallelism());

/**
 * CMake's cache names the checkout and the compiler, and survives a change of neither. So the folder
 * starts afresh whenever they, or the command, are not those that it was configured with.
 * @param {string} folder
 * @param {string} compiler
 * @param {[string, ...string[]]} command
 */
async function configure(folder, compiler, [program, ...args]) {
  const found = which(compiler);
  const version = outputOf(compiler, ['--version']);
  const setup = JSON.stringify([root, found ? realpathSync(found) : compiler, version, args]);
  const stamp = join(root, folder, 'configured-with.json');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === setup) return;
  rmSync(join(root, folder), { recursive: true, force: true });
  await runQuietly(`Configuring ${folder}`, program, [...args, '-S', '.', '-B', folder]);
  writeFileSync(stamp, setup);
}

export async function configureNative() {
  await configure(nativeFolder, process.env.CXX || 'c++', [
    'cmake',
    ...['-DCHUAN_TESTS=ON', '-DCHUAN_SANITIZE=ON', '-DCMAKE_CXX_FLAGS=-O1 -g1'],
    '-DCMAKE_EXPORT_COMPILE_COMMANDS=ON',
  ]);
}

export async function testNative() {
  await configureNative();
  await runQuietly("Compiling the core's tests", 'cmake', ['--build', nativeFolder, '-j', jobs]);
  run('ctest', ['--test-dir', nativeFolder, '-j', jobs, '--output-on-failure', '--no-tests=error']);
}

/** Builds the Embind module and writes the files that package.json imports as `#core/*`. */
export async function buildWasm() {
  const beside = join(dirname(which('em++') ?? ''), 'emcmake');
  await configure(wasmFolder, 'em++', [
    existsSync(beside) ? beside : 'emcmake',
    ...['cmake', '-G', 'Unix Makefiles'],
    ...['-DCMAKE_BUILD_TYPE=Release', '-DCMAKE_CXX_FLAGS_RELEASE=-O3 -DNDEBUG'],
  ]);
  // Debian's em++ looks for its optimiser's Node modules here only when told.
  const NODE_PATH = [process.env.NODE_PATH, '/usr/share/nodejs'].filter(Boolean).join(delimiter);
  const args = ['--build', wasmFolder, '-j', jobs];
  await runQuietly('Compiling the core to WebAssembly', 'cmake', args, { NODE_PATH });

  const built = join(root, wasmFolder, 'wasm');
  const target = join(root, '.build/core');
  mkdirSync(target, { recursive: true });
  // The glue locates a .wasm file by its own URL. Left in, that makes a bundler inline the binary
  // a second time, and it fails in a classic script.
  const glue = readFileSync(join(built, 'core.mjs'), 'utf8');
  writeFileSync(join(target, 'glue.js'), glue.replaceAll('import.meta.url', '""'));
  // Compressed first, because base64 hides most repeats from a server's own gzip. Zopfli's is 5%
  // smaller than zlib's.
  const { gzipAsync } = await import('@gfx/zopfli');
  const core = readFileSync(join(built, 'core.wasm'));
  const binaries = {
    binary: Buffer.from(await gzipAsync(core, { numiterations: 5 })),
    simd: readFileSync(join(built, 'simd.wasm')),
  };
  for (const [name, bytes] of Object.entries(binaries)) {
    writeFileSync(join(target, `${name}.js`), `export default '${bytes.toString('base64')}';\n`);
  }
}
