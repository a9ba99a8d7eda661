import { bundle } from './bundle.mjs';

/** The `nearwalk` program. It imports the library like any other user. */
export function buildCli() {
  return bundle({
    entryPoints: ['wasm/cli/main.ts'],
    outfile: 'dist/cli.js',
    format: 'esm',
    platform: 'node',
    external: ['nearwalk'],
  });
}
