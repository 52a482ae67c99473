import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import { scratchFolder, startServer } from './support.js';

const command = 'dist/cli.js';
const run = (...args) => spawnSync(command, args, { encoding: 'utf8' });

test('it serves the built files on loopback, and nothing else', async (context) => {
  const { address } = await startServer(context, command, ['--port', '0']);
  const { hostname, port } = new URL(address);
  assert.equal(hostname, '127.0.0.1');
  assert.equal(
    await (await fetch(`${address}?a=b`)).text(),
    readFileSync('dist/index.html', 'utf8'),
  );
  const script = await fetch(`${address}embed.js`);
  assert.equal(script.headers.get('content-type'), 'text/javascript; charset=utf-8');
  for (const path of [
    '/../package.json',
    '/%2e%2e/package.json',
    '/..\\package.json',
    '/%',
    '//',
  ]) {
    const [response] = await once(get({ hostname, port, path, agent: false }), 'response');
    assert.equal(response.resume().statusCode, 404, path);
  }
  assert.equal((await fetch(address, { method: 'POST' })).status, 405);
});

test('a busy port is named, and another is used', async (context) => {
  const { port } = new URL((await startServer(context, command, ['-p', '0'])).address);
  const { printed, address } = await startServer(context, command, ['-p', port]);
  assert.match(printed, new RegExp(`Port ${port} is busy`));
  assert.notEqual(new URL(address).port, port);
  assert.ok((await fetch(address)).ok);
});

test('copy writes the static files, again and again', (context) => {
  const folder = join(scratchFolder(context), '课程 notes', 'chuan');
  assert.equal(run('copy', folder).status, 0);
  assert.equal(run('copy', folder).status, 0);
  const names = ['THIRD-PARTY-NOTICES.txt', 'chuan.js', 'embed.js', 'index.html'];
  assert.deepEqual(readdirSync(folder).sort(), names);
  assert.deepEqual(readFileSync(join(folder, 'embed.js')), readFileSync('dist/embed.js'));
});

test('copy replaces a site’s own index.html only with --force', (context) => {
  const folder = scratchFolder(context);
  writeFileSync(join(folder, 'index.html'), 'mine');
  const { status, stderr } = run('copy', folder);
  assert.equal(status, 1);
  assert.match(stderr, /index\.html.*--force/);
  assert.deepEqual(readdirSync(folder), ['index.html']);
  assert.equal(run('copy', folder, '--force').status, 0);
  assert.match(readFileSync(join(folder, 'index.html'), 'utf8'), /^<!doctype html>/);
});

test('help, version and mistakes', () => {
  assert.match(run('--help').stdout, /copy DIR/);
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  assert.equal(run('--version').stdout, `${version}\n`);
  for (const [args, message] of [
    [['copy'], /takes one folder/],
    [['cpy', 'x'], /Unknown command "cpy"/],
    [['--prot', '1'], /Unknown option '--prot'/],
    [['--port', '70000'], /from 0 to 65535/],
  ]) {
    const { status, stderr } = run(...args);
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
  assert.match(run('copy', 'package.json/x').stderr, /^chuan-playground: ENOTDIR.*\n$/);
});
