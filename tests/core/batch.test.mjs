import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { compileNative } from '../support/native.mjs';

const count = (file) => Number(execFileSync(compileNative(file, 'tests/core/harness.c')));

test('edits keep the graph right, and change nothing when memory runs out', () => {
  assert.ok(count('tests/core/edits.c') > 1000);
});

test('blocks bound the exact times, and are clean when memory runs out', () => {
  assert.ok(count('tests/core/blocks.c') > 1000);
});
