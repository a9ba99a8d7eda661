import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { compileNative } from '../support/native.mjs';

function run(name) {
  const program = compileNative(`tests/evaluate/${name}.c`, 'tests/core/harness.c');
  return JSON.parse(execFileSync(program, { encoding: 'utf8' }));
}

test('the features of the blend equal their definitions', () => {
  assert.ok(run('features').checked > 10_000);
});

test('splits and trials are clean under the sanitizers, out of memory too', () => {
  const { graded, faults } = run('trials');
  assert.ok(graded >= 30 && faults > 1000, `${graded} graded, ${faults} faults`);
});
