// Compiles and runs programs with the real gcc and g++, under the sanitizers.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { mostBytes, mostMilliseconds } from './limits.js';

const compilers = { c: ['gcc', '-std=gnu17'], cpp: ['g++', '-std=gnu++17', '-Wno-vla'] };
const flags = [
  ...['-O0', '-fsanitize=address,undefined,bounds-strict', '-fno-sanitize-recover=all'],
  // The evaluator shifts a signed number's bits out, as C++20 does.
  '-fno-sanitize=shift-base',
  ...['-D_GLIBCXX_ASSERTIONS', '-D_GLIBCXX_SANITIZE_VECTOR'],
  // These programs have no one meaning to agree on, though gcc would only warn.
  ...['-pedantic-errors', '-Werror=sequence-point', '-Werror=format', '-Wno-format-overflow'],
];

// Output is not buffered, so that a program that dies has printed all that came before.
const setUp = `#include <stdio.h>
#include <sys/time.h>
__attribute__((constructor)) static void set_up(void) {
  struct itimerval limit = {{0, 0}, {0, ${mostMilliseconds * 1000}}};
  setvbuf(stdout, NULL, _IONBF, 0);
  setitimer(ITIMER_PROF, &limit, NULL);
}
`;
const headers = 'algorithm cassert cstdio cstdlib cstring iostream string vector'.split(' ');
const prelude = `${headers.map((name) => `#include <${name}>\n`).join('')}
static const auto unbuffered_cout = std::cout.setf(std::ios::unitbuf);
`;

/** A report ends in a signal, so that no exit status is mistaken for one. */
function sanitizerOptions(fill) {
  const both = 'abort_on_error=1:symbolize=0';
  const heap = `max_malloc_fill_size=65536:malloc_fill_byte=${fill === 'zero' ? 0 : 190}`;
  return {
    UBSAN_OPTIONS: both,
    ASAN_OPTIONS: `${both}:${heap}:detect_leaks=0:allocator_may_return_null=1`,
  };
}

function spawned(command, args, options, input) {
  return new Promise((resolve, reject) => {
    const child = execFile(command, args, options, (error, stdout, stderr) =>
      error?.syscall ? reject(error) : resolve({ error, stdout, stderr }),
    );
    // A program may end without reading.
    child.stdin.on('error', () => {}).end(input);
  });
}

/** `end` is 'finished', 'died', 'timed-out' or 'flooded'. */
async function runBinary(path, fill, input) {
  const options = { env: sanitizerOptions(fill), maxBuffer: mostBytes, timeout: 60_000 };
  const { error, stdout: output, stderr } = await spawned(path, [], options, input);
  if (error?.code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER') return { end: 'flooded', output };
  if (error?.killed || error?.signal === 'SIGPROF') return { end: 'timed-out', output };
  if (!error?.signal) return { end: 'finished', output, status: error?.code ?? 0 };
  const report = /^.*(error|assert|what\(\)).*$/im.exec(stderr)?.[0];
  return { end: 'died', output, report: report ?? error.signal };
}

/** Call `close` afterwards, to delete what was built. */
export function realGcc() {
  const cwd = mkdtempSync(join(tmpdir(), 'chuan-'));
  const made = new Map();
  const once = (key, make) => {
    if (!made.has(key)) made.set(key, make(`built-${made.size}`));
    return made.get(key);
  };

  async function mustMake(file, text, [command, ...args]) {
    writeFileSync(join(cwd, file), text);
    const { error } = await spawned(command, [...args, file], { cwd });
    if (error) throw error;
  }

  async function compile(name, { source, language }, fill) {
    const command = [...compilers[language], ...flags, `-ftrivial-auto-var-init=${fill}`];
    await once('set-up', () => mustMake('set-up.c', setUp, ['gcc', '-c']));
    if (language === 'cpp') {
      // Parsing the library's headers is two thirds of a compile.
      await once(fill, () => mustMake(`${fill}.hpp`, prelude, command));
      command.push('-include', `${fill}.hpp`);
    }
    const file = `${name}.${language}`;
    writeFileSync(join(cwd, file), source);
    const args = [...command.slice(1), file, 'set-up.o', '-o', name];
    const { error, stderr } = await spawned(command[0], args, { cwd });
    if (!error) return { run: (input) => runBinary(join(cwd, name), fill, input) };
    // Only the program's own errors are a reason to drop it.
    if (!stderr.includes(file) || !/error: |undefined reference/.test(stderr)) throw error;
    return { errors: stderr };
  }

  /** Gives `run` or `errors`. Unset memory holds `fill`: 'pattern' or 'zero'. */
  const build = (program, fill = 'pattern') =>
    once(`${program.language} ${fill} ${program.source}`, (name) => compile(name, program, fill));

  return {
    compiles: async (program) => !(await build(program)).errors,
    async run(program, input, fill) {
      const { run, errors } = await build(program, fill);
      if (errors) throw new Error(`${errors}\n${program.source}`);
      return run(input);
    },
    close: () => rmSync(cwd, { recursive: true, force: true }),
  };
}
