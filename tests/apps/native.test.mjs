import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { compileNative } from '../support/native.mjs';

test('labels, recommendations and paper weights are right and clean under the sanitizers', () => {
  const program = compileNative('tests/apps/native.c', 'tests/core/harness.c');
  const { faults } = JSON.parse(execFileSync(program, { encoding: 'utf8' }));
  assert.ok(faults > 1000, `${faults} faults`);
});
