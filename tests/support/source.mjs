import { build } from 'esbuild';
import { inRoot } from '../../scripts/lib/files.mjs';

/** Imports a TypeScript module on its own, for what no shipped entry point can reach. */
export async function importSource(path, library = import.meta.resolve('nearwalk')) {
  const { outputFiles } = await build({
    entryPoints: [inRoot(path)],
    bundle: true,
    format: 'esm',
    platform: 'node',
    write: false,
    alias: { nearwalk: library },
    external: [library],
  });
  return import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].text).toString('base64')}`
  );
}
