/** Addresses above 2 GB reach JavaScript as negative numbers. Untouched memory costs nothing. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import * as plain from 'nearwalk';
import { inRoot } from '../../scripts/lib/files.mjs';
import { scratchFolder } from '../support/scratch.mjs';
import { documents } from './files.mjs';
import { ring } from './support.mjs';

/** Runs in the worker: takes up all the memory below 2 GB as soon as the core has started. */
function fillLowMemory() {
  const instantiate = WebAssembly.instantiate;
  WebAssembly.instantiate = async (...given) => {
    const { exports } = (await instantiate(...given)).instance;
    exports._initialize();
    const allocate = (bytes) => exports.nw_alloc(exports.nw_default_allocator(), bytes, 1);
    for (let block = 1; block > 0; ) {
      block = allocate(2 ** 28);
      if (block === 0) throw new Error('no memory to fill');
    }
    while (allocate(16) > 0);
    return { instance: { exports: { ...exports, _initialize() {} } } };
  };
}

const source = readFileSync(inRoot('dist/node.js'), 'utf8');
const patched = source.replace(
  'Worker(PRELUDE +',
  (start) => `${start} ${JSON.stringify(`(${fillLowMemory})();`)} +`,
);
const high = await import(pathToFileURL(scratchFolder().write('high.mjs', patched)));

async function exercise({ openGraph }, text, options) {
  const graph = await openGraph(text, options);
  try {
    const { start } = graph.summary;
    const answer = await graph.nearest(start, { trace: true });
    const pair = await graph.between(start, answer.results[0].node);
    const { summary } = await graph.edit({ add: [[start, 'new']] });
    return [summary, answer, pair, await graph.find('1'), await graph.describe(start)];
  } finally {
    graph.close();
  }
}

test('reading and asking give the same with the heap above 2 GB', async () => {
  assert.notEqual(patched, source);
  const timed = ring(20000, (at) => `n${at}`).replaceAll('\n', ' 2 2024-01-01\n');
  for (const input of [[timed, { nodes: 'id,label,age\nn1,One,3\n' }], [documents.graphml]]) {
    assert.deepEqual(await exercise(high, ...input), await exercise(plain, ...input));
  }
  await assert.rejects(high.openGraph('a b 1\nb c -2\n'), { line: 2, message: /"-2" is negative/ });
});
