// The two CMake builds.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { root, run, which } from './shell.js';

export const nativeFolder = '.build/native';
export const wasmFolder = '.build/wasm';
export const jobs = String(availableParallelism());

export function configureNative() {
  run('cmake', [
    ...['-S', '.', '-B', nativeFolder, '--log-level=WARNING'],
    ...['-DCHUAN_TESTS=ON', '-DCHUAN_SANITIZE=ON', '-DCMAKE_CXX_FLAGS=-O1 -g1'],
    '-DCMAKE_EXPORT_COMPILE_COMMANDS=ON',
  ]);
}

export function testNative() {
  configureNative();
  run('cmake', ['--build', nativeFolder, '-j', jobs]);
  run('ctest', ['--test-dir', nativeFolder, '-j', jobs, '--output-on-failure', '--no-tests=error']);
}

/** Builds the Embind module and writes the files that package.json imports as `#core/*`. */
export async function buildWasm() {
  // Debian's em++ looks for its optimiser's Node modules here only when told.
  const NODE_PATH = [process.env.NODE_PATH, '/usr/share/nodejs'].filter(Boolean).join(delimiter);
  if (!existsSync(join(root, wasmFolder, 'Makefile'))) {
    const beside = join(dirname(which('em++') ?? ''), 'emcmake');
    run(existsSync(beside) ? beside : 'emcmake', [
      ...['cmake', '-S', '.', '-B', wasmFolder, '-G', 'Unix Makefiles', '--log-level=WARNING'],
      ...['-DCMAKE_BUILD_TYPE=Release', '-DCMAKE_CXX_FLAGS_RELEASE=-O3 -DNDEBUG'],
    ]);
  }
  run('cmake', ['--build', wasmFolder, '-j', jobs, '--', '--no-print-directory'], { NODE_PATH });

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
