// Runs programs in a long-lived process, and gives the same kind of results as gcc.js.
//
// A request is a line with the source in base64 and then, unless it is only to be compiled, the
// input. A reply is a line of name=value words: `errors`, or else `end` and `output`, with `status`
// or with `exception` and `line`. `last` says that the process is ending.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { mostBytes, mostMilliseconds } from './limits.js';

const encoded = (text) => Buffer.from(text).toString('base64');
const decoded = (text) => Buffer.from(text, 'base64').toString();
const readers = { errors: decoded, output: decoded, status: Number, line: Number };

const parsed = (reply) =>
  Object.fromEntries(
    Array.from(reply.matchAll(/(\w+)=(\S*)/g), ([, name, value]) => [
      name,
      (readers[name] ?? String)(value),
    ]),
  );

function server(command, flags, file) {
  const args = [...flags, fileURLToPath(new URL(file, import.meta.url))];
  let running;
  let turn = Promise.resolve();

  async function start() {
    const child = spawn(command, [...args, mostMilliseconds, mostBytes], {
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    await once(child, 'spawn');
    const replies = createInterface(child.stdout)[Symbol.asyncIterator]();
    // A process that has gone is noticed by its missing reply.
    return { requests: child.stdin.on('error', () => {}), replies, exit: once(child, 'exit') };
  }

  async function exchange(words) {
    running ??= await start();
    const { requests, replies, exit } = running;
    requests.write(`${words.map(encoded).join(' ')}\n`);
    const { value, done } = await replies.next();
    if (done) throw new Error(`${file} ended with no reply to:\n${words[0]}`);
    const { last, ...reply } = parsed(value);
    if (!last) return reply;
    running = undefined;
    const [status] = await exit;
    return reply.end === 'finished' ? { ...reply, status } : reply;
  }

  function ask(...words) {
    turn = turn.then(() => exchange(words));
    return turn;
  }

  return {
    compiles: async ({ source }) => !(await ask(source)).errors,
    async run({ source }, input) {
      const reply = await ask(source, input);
      if (reply.errors) throw new Error(`${reply.errors}\n${source}`);
      return reply;
    },
    close: () => running?.requests.end(),
  };
}

const jvmFlags = [
  // An exception that is thrown often would lose its line.
  '-XX:-OmitStackTraceInFastThrow',
  // The runs are too short to repay the optimising compiler.
  ...['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Xmx512m'],
  // The JVM's own warnings would be taken for replies.
  ...['-Xlog:disable', '-XX:+DisplayVMOutputToStderr'],
];

export const realJava = () => server('java', jvmFlags, 'Runner.java');
export const realPython = () => server('python3', ['-I'], 'runner.py');
