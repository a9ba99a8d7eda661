import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { compileNative } from '../support/native.mjs';

test('every search is clean under the sanitizers, when abandoned or out of memory too', () => {
  const program = compileNative('tests/core/searches.c', 'tests/core/harness.c');
  const { answered, faults } = JSON.parse(execFileSync(program, { encoding: 'utf8' }));
  assert.ok(answered > 1000 && faults > 1000, `${answered} answers, ${faults} faults`);
});

test('so are the caches', () => {
  const program = compileNative('tests/core/cache.c', 'tests/core/harness.c');
  const blocksKept = JSON.parse(execFileSync(program, { encoding: 'utf8' }));
  // Two are the memos themselves.
  assert.ok(Math.min(...blocksKept) > 2, 'a cache was never filled');
});
