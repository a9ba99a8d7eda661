import { copyFileSync } from 'node:fs';
import { inRoot } from '../lib/files.mjs';
import { bundle } from './bundle.mjs';
import { claims } from './claims.mjs';

/**
 * @param {string} outfile
 * @param {'inline' | 'packed' | 'fetched'} module how it gets its WebAssembly
 */
function buildWorker(outfile, module) {
  return bundle({
    entryPoints: ['wasm/worker/worker.ts'],
    outfile,
    format: 'iife',
    // Node decodes the module's base64 natively.
    platform: module === 'inline' ? 'node' : 'browser',
    minify: true,
    alias: {
      'nearwalk:wasm': `./wasm/worker/module/${module}.ts`,
      'nearwalk:wasm-bytes': module === 'packed' ? './build/core.wasm.gz' : './build/core.wasm',
    },
    loader: { '.wasm': 'binary', '.gz': 'binary' },
  });
}

/**
 * What the API's sources need to be bundled.
 * @param {'browser' | 'node'} platform
 */
export const platformAliases = (platform) => ({
  'nearwalk:worker': `./build/worker-${platform}.txt`,
  'nearwalk:formats': './wasm/api/platform/formats.ts',
  'nearwalk:formats-source': './build/formats.txt',
  'nearwalk:platform': `./wasm/api/platform/${platform}.ts`,
});

/** The API for browsers and for Node, each with the engine inside, and the engine as files. */
export async function buildLibrary() {
  await Promise.all([
    buildWorker('build/worker-node.txt', 'inline'),
    buildWorker('build/worker-browser.txt', 'packed'),
    buildWorker('dist/nearwalk-worker.js', 'fetched'),
    bundle({
      entryPoints: ['wasm/read/formats/index.ts'],
      outfile: 'build/formats.txt',
      format: 'iife',
      minify: true,
      define: { 'import.meta.url': 'undefined' },
      inject: ['wasm/read/formats/packing/node-buffer.ts'],
      plugins: [claims],
    }),
  ]);
  copyFileSync(inRoot('build/core.wasm'), inRoot('dist/nearwalk.wasm'));

  for (const platform of /** @type {const} */ (['browser', 'node'])) {
    await bundle({
      entryPoints: ['wasm/api/index.ts'],
      outfile: `dist/${platform}.js`,
      format: 'esm',
      platform,
      alias: platformAliases(platform),
    });
  }
}
