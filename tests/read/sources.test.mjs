import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { openGraph } from 'nearwalk';
import { read, refused, ring, streamOf, withGraph } from './support.mjs';

test('every kind of source gives the same graph, and is left as it was', async () => {
  const text = '\ufeffé,"😀"\r\n😀,c\r\n';
  const bytes = new TextEncoder().encode(text);
  const packed = gzipSync(bytes);
  const edges = new Set([
    ['é', '😀'],
    ['😀', 'c'],
  ]).values();
  const streams = [streamOf(bytes, [1]), streamOf(packed, [1, 3])];
  for (const source of [text, bytes, packed, new Blob([bytes]), ...streams, edges]) {
    assert.deepEqual((await read(source)).degrees, { é: 1, '😀': 2, c: 1 });
  }
  assert.deepEqual(bytes, new TextEncoder().encode(text));
});

test('a large graph keeps each name with its edges, however it is cut', async () => {
  const name = (at) => [`${at}`, `😀😀${at}`, `${at * 1999}1`][at % 3];
  const text = ring(60000, (at) => (at % 3 === 2 ? `9${name(at)}` : name(at)));
  const row = text.split('\n');
  for (const source of [text, streamOf(Buffer.from(text), [70001, 13]), gzipSync(text)]) {
    await withGraph(source, { directed: true }, async (graph) => {
      assert.deepEqual([graph.summary.nodes, graph.summary.edges], [60000, 60000]);
      for (let at = 0; at < 60000; at += 4999) {
        const [from, to] = row[at].split(' ');
        const { results } = await graph.nearest(from, { measure: 'truncated-hitting-from', k: 1 });
        assert.equal(results[0].node, to);
      }
    });
  }
});

test('a gzip file that is cut short is refused', async () => {
  const packed = gzipSync(ring(50000));
  for (const length of [5, packed.length >> 1, packed.length - 1]) {
    await refused(read(packed.subarray(0, length)), 'bad-input', /cut short/);
  }
});

test('bad edges are refused with their position', async () => {
  await refused(read([['a', 'b'], ['a']]), 'bad-input', /Edge 2/, 2);
  await refused(read(['ab']), 'bad-input', /Edge 1/, 1);
  await refused(read([['a', 'b', -1]]), 'bad-input', /negative/, 1);
  await refused(read([['a', 'b', Number.NaN]]), 'bad-input', /not a number/, 1);
  await refused(read([]), 'empty-input', /no edges/);
});

test('bad options are refused', async () => {
  await refused(read('a b', { direct: true }), 'unknown-option', /directed/);
  await refused(read('a b', { columns: { from: 0 } }), 'unknown-option', /source/);
  const bad = [{ directed: 1 }, { repeats: 'x' }, { columns: { source: -1 } }, { nodes: 3 }];
  for (const options of bad) await refused(read('a b', options), 'bad-option', /must be/);
  await refused(read(null), 'bad-option', /"source" must be/);
});

test('progress rises to the size of the source', async () => {
  const bytes = Buffer.from(ring(200000));
  const seen = [];
  await read(bytes, { onProgress: (progress) => seen.push(progress) });
  assert.deepEqual(seen[0], { phase: 'reading', bytes: 0, totalBytes: bytes.length });
  assert.deepEqual(seen.at(-1), {
    phase: 'building',
    bytes: bytes.length,
    totalBytes: bytes.length,
  });
  assert.ok(seen.every((step, at) => at === 0 || step.bytes >= seen[at - 1].bytes));
});

test('an abort rejects with its reason and cancels a stalled stream', async () => {
  const controller = new AbortController();
  let cancelled = false;
  const stalled = new ReadableStream({
    cancel() {
      cancelled = true;
    },
  });
  const options = { signal: controller.signal, onProgress: () => controller.abort('enough') };
  await assert.rejects(openGraph(stalled, options), (reason) => reason === 'enough');
  assert.ok(cancelled);
});

test('a stream that fails is an error, not a smaller graph', async () => {
  const failing = new ReadableStream({
    start: (controller) => controller.enqueue(Buffer.from('a b\n')),
    pull: (controller) => controller.error(new Error('unplugged')),
  });
  await refused(read(failing), 'bad-input', /unplugged/);
});
