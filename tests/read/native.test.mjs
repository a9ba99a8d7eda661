import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { compileNative } from '../support/native.mjs';

for (const part of ['builder', 'reader']) {
  test(`the ${part} holds under the sanitizers`, () => {
    const program = compileNative(`tests/read/native/${part}.c`, 'tests/read/native/reading.c');
    assert.equal(execFileSync(program, { encoding: 'utf8' }), 'ok\n');
  });
}
