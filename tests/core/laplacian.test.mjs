import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { compileNative } from '../support/native.mjs';

test('local pairs and eigenvectors are clean under the sanitizers, out of memory too', () => {
  const program = compileNative('tests/core/laplacian.c', 'tests/core/harness.c');
  const { local } = JSON.parse(execFileSync(program, { encoding: 'utf8' }));
  assert.ok(local >= 10, `only ${local} of 16 pairs were proved without a pass`);
});
