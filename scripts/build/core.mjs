import { copyFileSync } from 'node:fs';
import { compile, link } from '../lib/compile.mjs';
import { inRoot, listFiles } from '../lib/files.mjs';
import { smallWebAssembly, webAssembly } from '../lib/toolchains.mjs';

/**
 * @param {import('../lib/compile.mjs').Toolchain} toolchain
 * @param {string} outfile
 */
async function buildModule(toolchain, outfile) {
  const objects = await compile(toolchain, listFiles(['src', 'wasm/shim'], /\.c$/));
  copyFileSync(inRoot(await link(toolchain, objects, 'core', '.wasm')), inRoot(outfile));
}

/** The C core and its export shim, built for speed and built for size. */
export async function buildCore() {
  await Promise.all([
    buildModule(webAssembly, 'build/core.wasm'),
    buildModule(smallWebAssembly, 'build/core-small.wasm'),
  ]);
}
