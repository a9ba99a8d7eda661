import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import loadWabt from 'wabt';
import { inRoot } from '../../scripts/lib/files.mjs';

// See scripts/lib/toolchains.mjs. To fill a vector, compute the value: `x + 0.0` is enough.
test('the module has no load-and-splat instruction, which LLVM 14 can misplace', async () => {
  const wabt = await loadWabt();
  const module = wabt.readWasm(readFileSync(inRoot('build/core.wasm')), { simd: true });
  const text = module.toText({});
  assert.match(text, /f64\.load/);
  assert.deepEqual(text.match(/v128\.load\d+_splat/g), null);
});
