import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openGraph } from 'nearwalk';
import { importSource } from '../support/source.mjs';

const { readLink } = await importSource('wasm/contract/stored/link.ts');
const { readSavedBlock } = await importSource('wasm/contract/stored/saved-page.ts');
const { pack } = await importSource('wasm/contract/stored/packing.ts');

test('version 1 keeps the nodes that a new reading would skip or split', async () => {
  const edges = 'source,target\nNULL,ada\nada,ben\nben,cy\nada;ben,cy\n';
  const data = await pack(edges);
  const stored = [
    readLink(`#${new URLSearchParams({ v: 1, graph: data })}`),
    readSavedBlock(JSON.stringify({ version: 1, state: {}, graph: { data } })),
  ];
  for (const {
    graph: { reading },
  } of stored) {
    const graph = await openGraph(edges, reading);
    const ids = (await graph.describe()).map(({ node }) => node);
    graph.close();
    assert.deepEqual(ids.sort(), ['NULL', 'ada', 'ada;ben', 'ben', 'cy']);
  }
  assert.equal(readLink(`#${new URLSearchParams({ v: 2, graph: data })}`).graph.reading, undefined);
});
