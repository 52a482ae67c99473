#!/usr/bin/env node
// Node 12 must parse this file, so that it can be told that it is too old. 18.3 brought parseArgs.
const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);

if (major > 18 || (major === 18 && minor >= 3)) {
  import('./command.ts');
} else {
  console.error(
    `chuan-playground: Node ${process.versions.node} is too old. Get 20 or later from https://nodejs.org`,
  );
  process.exitCode = 1;
}
