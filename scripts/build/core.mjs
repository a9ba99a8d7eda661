import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { compile, link } from '../lib/compile.mjs';
import { inRoot, listFiles } from '../lib/files.mjs';
import { quickWebAssembly, webAssembly } from '../lib/toolchains.mjs';

/**
 * The C core -> build/core.wasm, and its gzip for scripts that a browser loads.
 * @param {boolean} quick link without optimising
 */
export async function buildCore(quick) {
  const toolchain = quick ? quickWebAssembly : webAssembly;
  const objects = await compile(toolchain, listFiles(['src'], /\.c$/));
  const linked = inRoot(await link(toolchain, objects, 'core', '.wasm'));
  mkdirSync(inRoot('build'), { recursive: true });
  copyFileSync(linked, inRoot('build/core.wasm'));
  writeFileSync(inRoot('build/core.wasm.gz'), gzipSync(readFileSync(linked), { level: 9 }));
}
