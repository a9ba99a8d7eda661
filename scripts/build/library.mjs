import { bundle } from './bundle.mjs';

/** The API for browsers and for Node, each with the worker and its WebAssembly inside. */
export async function buildLibrary() {
  await bundle({
    entryPoints: ['wasm/engine/worker.ts'],
    outfile: 'build/worker.txt',
    format: 'iife',
    minify: true,
    alias: { 'nearwalk:wasm': './build/core.wasm' },
    loader: { '.wasm': 'binary' },
  });

  for (const platform of /** @type {const} */ (['browser', 'node'])) {
    await bundle({
      entryPoints: ['wasm/api/index.ts'],
      outfile: `dist/${platform}.js`,
      format: 'esm',
      platform,
      alias: {
        'nearwalk:worker': './build/worker.txt',
        'nearwalk:platform': `./wasm/api/platform/${platform}.ts`,
      },
    });
  }
}
