/** esbuild, with a record of what went into the shipped files. The notices derive from it. */
import { build } from 'esbuild';
import { root } from '../lib/files.mjs';
import { ScriptError } from '../lib/processes.mjs';

/** @type {Set<string>} Every input that has left bytes in a bundle so far. */
export const bundledFiles = new Set();

/** @param {import('esbuild').BuildOptions} options */
export async function bundle(options) {
  const result = await build({
    absWorkingDir: root,
    bundle: true,
    target: 'es2022',
    logLevel: 'warning',
    ...options,
    metafile: true,
  }).catch((error) => {
    // esbuild has printed the errors that it lists.
    throw error.errors ? new ScriptError('Bundling failed.') : error;
  });
  for (const { inputs } of Object.values(result.metafile.outputs)) {
    for (const [path, { bytesInOutput }] of Object.entries(inputs)) {
      if (bytesInOutput > 0) bundledFiles.add(path);
    }
  }
  return result;
}

/**
 * The text that a bundle made with `write: false` has for a kind of file.
 * @param {import('esbuild').BuildResult} result
 * @param {string} extension
 */
export function outputOf({ outputFiles = [] }, extension) {
  return outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
}
