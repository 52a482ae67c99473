#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { copySite } from './copy.ts';
import { serveSite } from './serve.ts';

const defaultPort = 4173;

const help = `Usage:
  chuan-playground [--port N]          Serve the page on this computer alone
  chuan-playground copy DIR [--force]  Write the static files to DIR, for any host

Options:
  -p, --port N   The port (default ${defaultPort}). If it is busy, a free one is used
  -f, --force    Also replace files that this program did not write
  -h, --help     Print this help
  -v, --version  Print the version`;

class UsageError extends Error {}

function readArguments() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        port: { type: 'string', short: 'p' },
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
  if (values.help) return help;
  if (values.version) {
    return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version;
  }
  if (command === 'copy') {
    if (!folder || rest.length > 0) throw new UsageError('copy takes one folder.');
    return `Wrote ${copySite(folder, values.force ?? false).join(', ')} to ${folder}`;
  }
  if (command !== undefined) throw new UsageError(`Unknown command "${command}".`);

  const { port = String(defaultPort) } = values;
  if (!/^\d{1,5}$/.test(port) || Number(port) > 65_535) {
    throw new UsageError(`--port must be from 0 to 65535, not "${port}".`);
  }
  const used = await serveSite(Number(port));
  const moved = [0, used].includes(Number(port)) ? '' : `Port ${port} is busy.\n`;
  return `${moved}Chuan is at http://127.0.0.1:${used}/ (Ctrl+C stops it)`;
}

try {
  console.log(await main());
} catch (error) {
  const isUsage = error instanceof UsageError;
  console.error(`chuan-playground: ${(error as Error).message}${isUsage ? `\n\n${help}` : ''}`);
  process.exitCode = isUsage ? 2 : 1;
}
