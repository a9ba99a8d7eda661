import { build } from 'esbuild';

/** The samples as Node can import them, for the tests and the benchmark. They are not shipped. */
export function buildSamples() {
  return build({
    entryPoints: ['samples/index.ts', 'samples/collaborations.ts', 'samples/edge-stream.ts'],
    outdir: 'build/samples',
    bundle: true,
    format: 'esm',
    logLevel: 'warning',
  });
}
