/** dist/types/: the declarations that the public API reaches, and none of the engine's. */
import { rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cached, inRoot, listFiles, readText, writeText } from '../lib/files.mjs';
import { run } from '../lib/processes.mjs';

const CONFIG = 'scripts/build/tsconfig.declarations.json';

export async function buildDeclarations() {
  const inputs = [CONFIG, 'tsconfig.json', ...listFiles(['wasm/api', 'wasm/contract'], /\.ts$/)];
  const emitted = await cached('types', inputs, (folder) =>
    run(inRoot('node_modules/.bin/tsc'), ['--project', CONFIG, '--outDir', folder]),
  );
  rmSync(inRoot('dist/types'), { recursive: true, force: true });
  const reached = new Set(['api/index.d.ts']);
  for (const path of reached) {
    const text = readText(join(emitted, path));
    writeText(join('dist/types', path), text);
    for (const [, module] of text.matchAll(/(?:from |import\()['"](\.[^'"]+)\.js['"]/g)) {
      reached.add(join(dirname(path), `${module}.d.ts`));
    }
  }
}
