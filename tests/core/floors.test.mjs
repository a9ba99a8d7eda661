import assert from 'node:assert/strict';
import { test } from 'node:test';
import { listFiles, readText } from '../../scripts/lib/files.mjs';

/** From the ground up. A folder includes only itself and the floors below its own. */
const FLOORS = [
  ['base'],
  ['graph'],
  ['read', 'linear', 'search'],
  ['walk', 'pagerank_katz', 'laplacian', 'neighbors', 'groups', 'picture', 'evaluate', 'explain'],
  ['learn', 'apps'],
  ['measures'],
];

const folderOf = (path) => path.split('/')[0];
const floorOf = (path) => FLOORS.findIndex((floor) => floor.includes(folderOf(path)));

/** Each file's path within src/, and its text without comments. */
const core = listFiles(['src'], /\.[ch]$/).map((path) => [
  path.slice('src/'.length),
  readText(path).replace(/\/\*.*?\*\//gs, ''),
]);

function includesAgainstFloors(files) {
  return files.flatMap(([path, text]) =>
    Array.from(text.matchAll(/^#include "(.+)"/gm), ([, header]) => header)
      .filter((header) => folderOf(header) !== folderOf(path) && floorOf(header) >= floorOf(path))
      .map((header) => `${path} includes ${header}`),
  );
}

/** A function with its body, inline ones too, or a constant with its value. */
const DEFINITION = /^(?!typedef)\w[^\n(=;{]*?\b(nw_\w+)(?:\([^;{]*\{| =)/gm;

/** The modules that reach themselves by the names they use. A module is x.c with x.h. */
function modulesInCircles(files) {
  const modules = files.map(([path, text]) => [path.slice(0, -2), text]);
  const owners = new Map(
    modules.flatMap(([module, text]) =>
      Array.from(text.matchAll(DEFINITION), ([, name]) => [name, module]),
    ),
  );
  const uses = new Map(modules.map(([module]) => [module, new Set()]));
  for (const [module, text] of modules) {
    const bodies = text.replace(/^\w[^{};]*;/gm, ''); // a declaration is no use
    for (const name of bodies.match(/\bnw_\w+/g) ?? []) {
      const owner = owners.get(name);
      if (owner !== undefined && owner !== module) uses.get(module).add(owner);
    }
  }
  return [...uses.keys()].filter((module) => {
    const reached = new Set(uses.get(module));
    for (const other of reached) for (const next of uses.get(other)) reached.add(next);
    return reached.has(module);
  });
}

test('every folder of the core has a floor, and includes only from below', () => {
  assert.deepEqual(new Set(core.map(([path]) => folderOf(path))), new Set(FLOORS.flat()));
  assert.deepEqual(includesAgainstFloors(core), []);
});

test('no files of the core call each other in a circle', () => {
  assert.deepEqual(modulesInCircles(core), []);
});

test('the checks find an include from above or beside, and a circle through a header', () => {
  const files = [
    ['search/a.h', '#include "walk/b.h"\nstatic inline int nw_a(void) {\n    return 1;\n}\n'],
    ['search/a.c', '#include "read/c.h"\nint nw_run(void) {\n    return nw_b();\n}\n'],
    ['walk/b.c', '#include "search/a.h"\nint nw_b(void) {\n    return nw_a();\n}\n'],
    ['walk/c.c', 'int nw_c(void) {\n    return nw_b();\n}\n'],
  ];
  assert.deepEqual(includesAgainstFloors(files), [
    'search/a.h includes walk/b.h',
    'search/a.c includes read/c.h',
  ]);
  assert.deepEqual(modulesInCircles(files), ['search/a', 'walk/b']);
});
