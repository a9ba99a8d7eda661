import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import zopfli from '@gfx/zopfli';
import { compile, link } from '../lib/compile.mjs';
import { inRoot, listFiles } from '../lib/files.mjs';
import { quickWebAssembly, smallWebAssembly, webAssembly } from '../lib/toolchains.mjs';

/** The exports that wasm/worker/figure-worker.ts never calls. What only they use goes with them. */
const NOT_FOR_FIGURES =
  /^wasm\/binding\/exports\/(apps\/(?!links)|(block|copy|evaluate|groups)\.c)/;

/**
 * @param {import('../lib/compile.mjs').Toolchain} toolchain
 * @param {string[]} sources
 */
async function buildModule(toolchain, sources) {
  const objects = await compile(toolchain, sources);
  return readFileSync(inRoot(await link(toolchain, objects, 'core', '.wasm')));
}

/** @typedef {(module: Buffer) => Uint8Array | Promise<Uint8Array>} Compressor */

/** @type {Compressor} */
const gzip = (module) => gzipSync(module, { level: 9 });

/** @type {Compressor} Zopfli's gzip is a twentieth smaller, and takes seconds. */
const smallestGzip = (module) => zopfli.gzipAsync(module, { numiterations: 1 });

/**
 * Writes a module, and its gzip unless that is up to date.
 * @param {string} path
 * @param {Buffer} module
 * @param {Compressor} compress
 */
async function writeModule(path, module, compress) {
  writeFileSync(inRoot(path), module);
  const packed = inRoot(`${path}.gz`);
  if (existsSync(packed) && gunzipSync(readFileSync(packed)).equals(module)) return;
  writeFileSync(packed, await compress(module));
}

/**
 * The C core and its exports, built for speed and built for size.
 * @param {boolean} quick one module, linked without optimising, stands in for both
 */
export async function buildCore(quick) {
  const sources = listFiles(['src', 'wasm/binding/exports'], /\.c$/);
  const fewer = sources.filter((path) => !NOT_FOR_FIGURES.test(path));
  const fast = buildModule(quick ? quickWebAssembly : webAssembly, sources);
  const small = quick ? fast : buildModule(smallWebAssembly, fewer);
  await Promise.all([
    fast.then((module) => writeModule('build/core.wasm', module, gzip)),
    small.then((module) =>
      writeModule('build/core-small.wasm', module, quick ? gzip : smallestGzip),
    ),
  ]);
}
