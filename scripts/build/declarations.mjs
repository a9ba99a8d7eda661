/** dist/types/: the declarations that the public API reaches, and none of the engine's. */
import { existsSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fingerprint, inRoot, listFiles, readText, writeText } from '../lib/files.mjs';
import { run } from '../lib/processes.mjs';

const CONFIG = 'scripts/build/tsconfig.declarations.json';
const EMITTED = 'build/types';

async function emitIfChanged() {
  const inputs = [CONFIG, 'tsconfig.json', ...listFiles(['wasm/api', 'wasm/contract'], /\.ts$/)];
  const stamp = `${EMITTED}/${fingerprint(inputs.map(readText))}.stamp`;
  if (existsSync(inRoot(stamp))) return;
  for (const folder of [EMITTED, 'dist/types']) {
    rmSync(inRoot(folder), { recursive: true, force: true });
  }
  await run(inRoot('node_modules/.bin/tsc'), ['--project', CONFIG]);
  writeText(stamp, '');
}

export async function buildDeclarations() {
  await emitIfChanged();
  const reached = new Set(['api/index.d.ts']);
  for (const path of reached) {
    const text = readText(join(EMITTED, path));
    writeText(join('dist/types', path), text);
    for (const [, module] of text.matchAll(/(?:from |import\()['"](\.[^'"]+)\.js['"]/g)) {
      reached.add(join(dirname(path), `${module}.d.ts`));
    }
  }
}
