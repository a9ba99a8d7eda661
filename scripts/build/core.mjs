import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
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
  return inRoot(await link(toolchain, objects, 'core', '.wasm'));
}

/** @typedef {(module: Buffer) => Uint8Array | Promise<Uint8Array>} Compressor */

/** @type {Compressor} */
const gzip = (module) => gzipSync(module, { level: 9 });

/** @type {Compressor} Zopfli's gzip is a twentieth smaller, and takes seconds. */
const smallestGzip = (module) => zopfli.gzipAsync(module, { numiterations: 1 });

/**
 * Copies a module out of the cache, with its gzip, which is cached beside it.
 * @param {string} linked
 * @param {string} path
 * @param {Compressor} compress
 */
async function copyModule(linked, path, compress) {
  const [module, packed] = [readFileSync(linked), `${linked}.gz`];
  const isPacked = existsSync(packed) && gunzipSync(readFileSync(packed)).equals(module);
  if (!isPacked) writeFileSync(packed, await compress(module));
  mkdirSync(inRoot('build'), { recursive: true });
  copyFileSync(linked, inRoot(path));
  copyFileSync(packed, inRoot(`${path}.gz`));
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
    fast.then((linked) => copyModule(linked, 'build/core.wasm', gzip)),
    small.then((linked) =>
      copyModule(linked, 'build/core-small.wasm', quick ? gzip : smallestGzip),
    ),
  ]);
}
