import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { compileNative } from '../support/native.mjs';

test('a ball bounds the diagonal of L⁺ from below, cleanly under the sanitizers', () => {
  const program = compileNative('tests/core/balls.c', 'tests/core/harness.c');
  const { useful } = JSON.parse(execFileSync(program, { encoding: 'utf8' }));
  assert.ok(useful > 30, `only ${useful} balls beat the plain bound`);
});
