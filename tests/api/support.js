import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export function scratchFolder(context) {
  const folder = mkdtempSync(join(tmpdir(), 'chuan-'));
  context.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Starts the command, and returns what it printed up to its address. */
export async function startServer(context, command, args) {
  const server = spawn(command, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  context.after(() => server.kill());
  let printed = '';
  for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
    printed += chunk;
    const [address] = /http:\S+(?= )/.exec(printed) ?? [];
    if (address) return { printed, address };
  }
  throw new Error(`The server ended after printing: ${printed}`);
}
