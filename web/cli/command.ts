import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { announce, everywhere, loopback } from './announce.ts';
import { copySite } from './copy.ts';
import { serveSite } from './serve.ts';
import { readSite } from './site.ts';

const defaultPort = 4173;

const help = `Usage:
  chuan-playground [--port N] [--host [ADDRESS]] [--offline]  Serve the page
  chuan-playground copy DIR [--force] [--offline]             Write the static files to DIR

Options:
  -p, --port N          The port (default ${defaultPort}). If it is busy, a free one is used
      --host [ADDRESS]  Let other computers connect: at ADDRESS, or at every address of this one
      --offline         Let browsers keep the page after one visit, and phones install it
  -f, --force           Also replace files that this program did not write
  -h, --help            Print this help
  -v, --version         Print the version`;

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
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean', short: 'v' },
      },
    });
  } catch (error) {
    // Node's further sentences are about positional arguments that start with a dash.
    throw new UsageError(`${(error as Error).message.split('. ')[0]}.`);
  }
}

async function main(): Promise<string> {
  const { values, positionals } = readArguments();
  const [command, folder, ...rest] = positionals;
  const { port = String(defaultPort), host = loopback, offline = false, force = false } = values;
  if (values.help) return help;
  if (values.version) {
    return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version;
  }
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
  console.log(await main());
} catch (error) {
  const isUsage = error instanceof UsageError;
  console.error(`chuan-playground: ${(error as Error).message}${isUsage ? `\n\n${help}` : ''}`);
  process.exitCode = isUsage ? 2 : 1;
}
