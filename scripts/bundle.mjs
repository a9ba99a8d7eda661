import { build } from 'esbuild';

import { buildFlights } from './build/flights.mjs';

buildFlights();

const common = { bundle: true, target: 'es2022', logLevel: 'warning' };

await build({
  ...common,
  entryPoints: ['wasm/engine/worker.ts'],
  outfile: 'build/worker.txt',
  format: 'iife',
  minify: true,
  alias: { 'nearwalk:wasm': './build/core.wasm' },
  loader: { '.wasm': 'binary' },
});

for (const platform of ['browser', 'node']) {
  await build({
    ...common,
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
