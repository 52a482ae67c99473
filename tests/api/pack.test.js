import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { runnerImport } from 'vite';
import simd from '#core/simd';
import unpacker from '#core/unpack';
import { pack } from '../../wasm/toolchain/pack.js';
import { seeded } from './support.js';

const { unpack } = (await runnerImport('./wasm/api/unpack.ts')).module;

test('any bytes come back from packing as they were', () => {
  const random = seeded(1);
  const drawn = (length, kinds) => Buffer.from(Array.from({ length }, () => random(kinds)));
  const noise = drawn(70_000, 256);
  for (const bytes of [
    readFileSync('.build/wasm/wasm/core.wasm'),
    Buffer.alloc(0),
    // Ends within an operand.
    Buffer.of(0x41, 0x80),
    Buffer.alloc(100_000, 0x28),
    drawn(50_000, 3),
    Buffer.concat([noise, noise]),
  ]) {
    assert.ok(bytes.equals(unpack(pack(bytes))), `${bytes.length} bytes`);
  }
});

test('the small modules are within what Chrome before 115 compiles at once', () => {
  for (const base64 of [unpacker, simd]) assert.ok(atob(base64).length <= 4096);
});
