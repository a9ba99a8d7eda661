import { copyFileSync } from 'node:fs';
import { compile, link } from '../lib/compile.mjs';
import { inRoot, listFiles } from '../lib/files.mjs';
import { webAssembly } from '../lib/toolchains.mjs';

/** The C core and its export shim -> build/core.wasm. */
export async function buildCore() {
  const objects = await compile(webAssembly, listFiles(['src', 'wasm/shim'], /\.c$/));
  const module = await link(webAssembly, objects, 'core', '.wasm');
  copyFileSync(inRoot(module), inRoot('build/core.wasm'));
}
