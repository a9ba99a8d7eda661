/** Browsers have decoders of their own, for gzip and for text. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { encoded, NAMES, packedRings, pathThrough } from '../read/files.mjs';
import { html, SCRIPT, serveSite, useVisitor } from '../support/site.mjs';

const visit = useVisitor();

test('packed and encoded files open in Chromium', async (t) => {
  const { url } = await serveSite(t, { 'index.html': html(SCRIPT) });
  const page = await visit(t, url);
  const open = (bytes) =>
    page.evaluate(
      async (numbers) => {
        const graph = await Nearwalk.openGraph(new Blob([Uint8Array.from(numbers)]));
        const ids = (await graph.describe()).map(({ node }) => node).sort();
        const { picture } = (await graph.nearest(ids[0], { trace: true })).trace;
        graph.close();
        return { ids, weights: [...new Set(picture.edges.map(({ weight }) => weight))] };
      },
      [...bytes],
    );

  const rings = await packedRings();
  for (const [name, bytes] of Object.entries(rings)) {
    const { ids, weights } = await open(bytes);
    assert.deepEqual([ids.length, weights], [30, [8]], name);
  }
  await assert.rejects(open(rings['gzip of several members'].subarray(0, -3)), /cut short/);
  for (const [encoding, names] of Object.entries(NAMES)) {
    assert.deepEqual((await open(encoded(pathThrough(names), encoding))).ids, names.toSorted());
  }
});
