/** The set-up on a machine that has no tools but those that each test puts on its PATH. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { inRoot } from '../../scripts/lib/files.mjs';
import { scratchFolder } from '../support/scratch.mjs';

const APT = {
  'apt-get': 'echo "$@" >> "$PATH/log"',
  env: 'exec /usr/bin/env "$@"',
  sudo: 'exec "$@"',
};

function setUp(programs, settings = {}) {
  const bin = scratchFolder();
  for (const [name, body] of Object.entries(programs)) {
    chmodSync(bin.write(name, `#!/bin/sh\n${body}\n`), 0o755);
  }
  const args = [inRoot('scripts/setup.mjs'), 'emscripten'];
  const env = { PATH: bin.path, ...settings };
  const { status, stderr } = spawnSync(process.execPath, args, { env, encoding: 'utf8' });
  const log = join(bin.path, 'log');
  return { status, stderr, apt: existsSync(log) ? readFileSync(log, 'utf8') : '' };
}

test('an emcc on PATH is used as it is', () => {
  assert.deepEqual(setUp({ ...APT, emcc: '' }), { status: 0, stderr: '', apt: '' });
});

test('on Debian a missing tool is installed, and announced', () => {
  const { status, stderr, apt } = setUp(APT);
  assert.equal(status, 0);
  assert.match(stderr, /^Installing Emscripten/);
  assert.match(apt, /^update.*\ninstall .* emscripten\n$/);
});

test('NEARWALK_NO_INSTALL gets the command instead', () => {
  const { status, stderr, apt } = setUp(APT, { NEARWALK_NO_INSTALL: '1' });
  assert.deepEqual({ status, apt }, { status: 1, apt: '' });
  assert.match(stderr, /apt-get install .* emscripten\n$/);
});

test('elsewhere one line says how to get it', () => {
  const { status, stderr } = setUp({});
  assert.equal(status, 1);
  assert.match(stderr, /^Missing Emscripten\. Run: .*emsdk.*\n$/);
});
