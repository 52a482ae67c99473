import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { jobs, languages, problems } from '#api/code/types.ts';
import { announce, everywhere, loopback } from './announce.ts';
import { checkFiles } from './check/check.ts';
import { copySite } from './copy.ts';
import { serveSite } from './serve.ts';
import { readSite } from './site.ts';

const defaultPort = 4173;

const help = `Usage:
  chuan-playground [--port N] [--host [ADDRESS]] [--offline]  Serve the page
  chuan-playground copy DIR [--force] [--offline]             Write the static files to DIR
  chuan-playground check FILE... [--json]                     Check C, C++, Java or Python files, or folders

Options:
  -p, --port N          The port (default ${defaultPort}). If it is busy, a free one is used
      --host [ADDRESS]  Let other computers connect: at ADDRESS, or at every address of this one
      --offline         Let browsers keep the page after one visit, and phones install it
  -f, --force           Also replace files that this program did not write
  -h, --help            Print this help
  -v, --version         Print the version

Options of check:
      --json            Print the results as JSON
      --language NAME   ${languages.join(', ')}. By default the file's name or text tells
      --job JOB         What the code is meant to find:
                        ${jobs.join(', ')}
      --problem NAME    The judge's problem that it is for:
                        ${problems.join(', ')}
      --function NAME   The function that --job or --problem is about

check exits with 0 if no fault is found, 3 if a file is faulty, and 4 if one is not judged.`;

class UsageError extends Error {}

function readArguments() {
  // parseArgs has no optional values.
  const args = process.argv
    .slice(2)
    .map((arg, k, all) =>
      arg === '--host' && (all[k + 1] ?? '-').startsWith('-') ? `--host=${everywhere}` : arg,
    );
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        port: { type: 'string', short: 'p' },
        host: { type: 'string' },
        offline: { type: 'boolean' },
        force: { type: 'boolean', short: 'f' },
        json: { type: 'boolean' },
        language: { type: 'string' },
        job: { type: 'string' },
        problem: { type: 'string' },
        function: { type: 'string' },
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean', short: 'v' },
      },
    });
  } catch (error) {
    // Node's further sentences are about positional arguments that start with a dash.
    throw new UsageError(`${(error as Error).message.split('. ')[0]}.`);
  }
}

function choiceOf<T extends string>(
  option: string,
  value: string | undefined,
  choices: readonly T[],
): T | undefined {
  const choice = choices.find((each) => each === value);
  if (choice === value) return choice;
  throw new UsageError(`--${option} must be one of ${choices.join(', ')}, not "${value}".`);
}

const checkOptions = ['json', 'language', 'job', 'problem', 'function'];

function check(
  paths: string[],
  values: ReturnType<typeof readArguments>['values'],
): Promise<number> {
  if (paths.length === 0) throw new UsageError('check takes at least one file or folder.');
  const language = choiceOf('language', values.language, languages);
  const job = choiceOf('job', values.job, jobs);
  const problem = choiceOf('problem', values.problem, problems);
  if (job && problem) throw new UsageError('Give --job or --problem, not both.');
  if (!job && !problem && values.function !== undefined)
    throw new UsageError('--function goes with --job or --problem.');
  const reading = (job ?? problem) && { job, problem, function: values.function };
  return checkFiles(paths, { language, reading }, values.json ?? false);
}

/** Returns what to print, or the exit status if that has been done. */
async function main(): Promise<string | number> {
  const { values, positionals } = readArguments();
  const [command, folder, ...rest] = positionals;
  const { port = String(defaultPort), host = loopback, offline = false, force = false } = values;
  if (values.help) return help;
  if (values.version) {
    return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version;
  }
  const isCheck = command === 'check';
  const misplaced = Object.keys(values).find((name) => checkOptions.includes(name) !== isCheck);
  if (misplaced) throw new UsageError(`--${misplaced} is ${isCheck ? 'not' : 'only'} for check.`);
  if (isCheck) return check(positionals.slice(1), values);
  if (command === 'copy') {
    if (!folder || rest.length > 0) throw new UsageError('copy takes one folder.');
    if (values.host !== undefined) throw new UsageError('--host is for serving, not for copy.');
    return `Wrote ${copySite(readSite(offline), folder, force).join(', ')} to ${folder}`;
  }
  if (command !== undefined) throw new UsageError(`Unknown command "${command}".`);

  if (!/^\d{1,5}$/.test(port) || Number(port) > 65_535) {
    throw new UsageError(`--port must be from 0 to 65535, not "${port}".`);
  }
  // Node would take an empty one for every address.
  if (host === '') throw new UsageError('--host was given an empty address.');
  const used = await serveSite(readSite(offline), host, Number(port));
  const moved = [0, used.port].includes(Number(port)) ? [] : [`Port ${port} is busy.`];
  return [...moved, ...announce(used, offline)].join('\n');
}

try {
  const result = await main();
  if (typeof result === 'string') console.log(result);
  else process.exitCode = result;
} catch (error) {
  const isUsage = error instanceof UsageError;
  console.error(`chuan-playground: ${(error as Error).message}${isUsage ? `\n\n${help}` : ''}`);
  process.exitCode = isUsage ? 2 : 1;
}
