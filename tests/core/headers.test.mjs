import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import { test } from 'node:test';
import { languageFlags } from '../../scripts/lib/compile.mjs';
import { inRoot, listFiles, readText } from '../../scripts/lib/files.mjs';
import { sanitized } from '../../scripts/lib/toolchains.mjs';

const headers = listFiles(['src'], /\.h$/);
const repeated = (names) => names.filter((name, at) => names.indexOf(name) !== at);

test('all headers of the core compile together', () => {
  const input = headers.map((path) => `#include "${inRoot(path)}"\n`).join('');
  const args = [...languageFlags, '-Werror', '-fsyntax-only', '-xc', '-'];
  const { status, stderr } = spawnSync(sanitized.compiler, args, { input, encoding: 'utf8' });
  assert.equal(status, 0, stderr);
});

test('no header hides another by sharing its guard', () => {
  const guards = headers.map((path) => readText(path).match(/^#ifndef (\w+)/m)?.[1]);
  assert.deepEqual(repeated(guards.filter(Boolean)), []);
});

test('no two files of the core have one name', () => {
  assert.deepEqual(repeated(listFiles(['src'], /\.[ch]$/).map((path) => basename(path))), []);
});
