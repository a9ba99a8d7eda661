import { copyFileSync } from 'node:fs';
import { compile, link } from '../lib/compile.mjs';
import { inRoot, listFiles } from '../lib/files.mjs';
import { quickWebAssembly, smallWebAssembly, webAssembly } from '../lib/toolchains.mjs';

/** The exports that wasm/worker/figure-worker.ts never calls. What only they use goes with them. */
const NOT_FOR_FIGURES = /^wasm\/binding\/exports\/(apps\/(?!links)|(block|copy|evaluate)\.c)/;

/**
 * @param {import('../lib/compile.mjs').Toolchain} toolchain
 * @param {string[]} sources
 * @param {string} outfile
 */
async function buildModule(toolchain, sources, outfile) {
  const objects = await compile(toolchain, sources);
  copyFileSync(inRoot(await link(toolchain, objects, 'core', '.wasm')), inRoot(outfile));
}

/**
 * The C core and its exports, built for speed and built for size.
 * @param {boolean} quick one module, linked without optimising, stands in for both
 */
export async function buildCore(quick) {
  const sources = listFiles(['src', 'wasm/binding/exports'], /\.c$/);
  if (quick) {
    await buildModule(quickWebAssembly, sources, 'build/core.wasm');
    copyFileSync(inRoot('build/core.wasm'), inRoot('build/core-small.wasm'));
    return;
  }
  const fewer = sources.filter((path) => !NOT_FOR_FIGURES.test(path));
  await Promise.all([
    buildModule(webAssembly, sources, 'build/core.wasm'),
    buildModule(smallWebAssembly, fewer, 'build/core-small.wasm'),
  ]);
}
