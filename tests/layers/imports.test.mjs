import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { dirname, relative } from 'node:path';
import { test } from 'node:test';
import { inRoot, readText } from '../../scripts/lib/files.mjs';
import { scratchFolder } from '../support/scratch.mjs';

const FLOORS = ['controls', 'document', 'workspace', 'question', 'answer', 'views'].map(
  (name) => `web/${name}`,
);
const onFloors = (count) => ['wasm/contract', 'nearwalk', ...FLOORS.slice(0, count)];

/** What each layer may import. `nearwalk` is the API by its public name. */
const ALLOWED = {
  'wasm/contract': [],
  'wasm/binding': ['wasm/contract'],
  'wasm/read': ['wasm/contract', 'wasm/binding'],
  'wasm/worker': ['wasm/contract', 'wasm/binding', 'wasm/read'],
  'wasm/api': ['wasm/contract'],
  'wasm/cli': ['wasm/contract', 'nearwalk'],
  ...Object.fromEntries(FLOORS.map((floor, level) => [floor, onFloors(level)])),
  'web/app': onFloors(),
  'web/element': onFloors(),
};

/** The files that the project's lint rule of this name refuses. */
function refused(rule, files) {
  const { path: folder, write } = scratchFolder();
  const config = { ...JSON.parse(readText('biome.json')), vcs: { enabled: false } };
  write('biome.json', JSON.stringify(config));
  for (const [path, text] of Object.entries(files)) write(path, text);
  const flags = ['lint', '--reporter=github', '--max-diagnostics=none'];
  const options = { cwd: folder, encoding: 'utf8' };
  const { stdout } = spawnSync(inRoot('node_modules/.bin/biome'), flags, options);
  const found = stdout.matchAll(new RegExp(`^::error title=\\S*/${rule},file=([^,]+)`, 'gm'));
  return Array.from(found, ([, path]) => path.replace(`${folder}/`, '')).sort();
}

test('the linter refuses every import against the layers, of a type too, and no other', () => {
  const [files, expected] = [{}, []];
  for (const [layer, allowed] of Object.entries(ALLOWED)) {
    for (const other of [...Object.keys(ALLOWED), 'nearwalk']) {
      const path = `${layer}/topic/uses-${other.replace('/', '-')}.ts`;
      const source =
        other === 'nearwalk' ? other : relative(dirname(path), `${other}/some/part.js`);
      files[path] = `import type { Part } from '${source}';\nexport type Whole = Part[];\n`;
      if (other !== layer && !allowed.includes(other)) expected.push(path);
    }
  }
  assert.deepEqual(refused('noRestrictedImports', files), expected.sort());
});

test('the linter refuses a cycle that closes through types alone', () => {
  const files = {
    'wasm/read/a.ts': "import type { B } from './b.js';\nexport type A = B[];\n",
    'wasm/read/b.ts': "import type { A } from './a.js';\nexport type B = { a: A };\n",
  };
  assert.deepEqual(refused('noImportCycles', files), Object.keys(files));
});
