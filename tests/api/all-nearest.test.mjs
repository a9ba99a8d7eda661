import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { measures, openGraph } from 'nearwalk';
import { shapes } from '../measures/support/graphs.mjs';

/** More runs of nodes than a pool works ahead. */
const ring = Array.from({ length: 2600 }, (_, i) => [i, (i + 1) % 2600, 1 + (i % 7)]);

async function open(t, source, options) {
  const graph = await openGraph(source, options);
  t.after(() => graph.close());
  return graph;
}

async function collect(rows, each = () => {}) {
  const all = [];
  for await (const row of rows) await each(all.push(row));
  return all;
}

test('each measure that ranks gives the rows that nearest does', async (t) => {
  const nodes = 'id,label,type\n0,Ann,x\n1,Bo,y\n2,Cy,x\n5,Di,x\n6,Ed,x';
  const graph = await open(t, shapes.barbell(4), { nodes });
  for (const [measure, { ranking }] of Object.entries(measures)) {
    if (ranking.length === 0) continue;
    const options = { measure, method: ranking[0], k: 3, type: 'x', cache: false };
    const rows = await collect(graph.allNearest(options));
    assert.equal(rows.length, 8);
    assert.equal(rows[0].label, 'Ann');
    for (const { node, label: _, ...row } of rows) {
      const answer = await graph.nearest(node, options);
      for (const key of Object.keys(row)) assert.deepEqual(row[key], answer[key], measure);
    }
  }
  for (const { results } of await collect(graph.allNearest({ method: 'block', type: 'y' }))) {
    assert.ok(results.every(({ label }) => label === 'Bo'));
  }
});

test('the rows depend neither on the workers nor on an edit that comes meanwhile', async (t) => {
  const graph = await open(t, ring, { directed: true, nodes: 'id,label\n2599,Last' });
  for (const method of ['block', 'push', 'granch']) {
    const options = { method, k: 2, horizon: 4 };
    const alone = await collect(graph.allNearest({ ...options, workers: 1 }));
    let undo;
    const rows = await collect(graph.allNearest({ ...options, workers: 2 }), async (count) => {
      if (count === 1) ({ undo } = await graph.edit({ remove: ring.slice(-2) }));
    });
    assert.deepEqual(rows, alone);
    await graph.edit(undo);
  }
});

test('progress rises to the number of nodes in each phase', async (t) => {
  const graph = await open(t, ring);
  const seen = { preparing: [], ranking: [] };
  const onProgress = ({ phase, done, total }) => seen[phase].push(done / total);
  await collect(graph.allNearest({ method: 'block', onProgress }));
  for (const shares of Object.values(seen)) {
    assert.deepEqual(shares, [...new Set(shares)].sort());
    assert.deepEqual([shares[0], shares.at(-1)], [0, 1]);
  }
});

test('a job ends on abort, on break and on close', async (t) => {
  const graph = await open(t, ring);
  const stop = new AbortController();
  const reason = new Error('enough');
  const aborted = graph.allNearest({ signal: stop.signal, workers: 2 });
  await assert.rejects(
    collect(aborted, () => stop.abort(reason)),
    reason,
  );
  for await (const _ of graph.allNearest({ workers: 2 })) break;
  assert.equal((await graph.nearest(0)).results.length, 10);

  // One job has rows in hand when the graph closes, and the other is waiting for its first.
  const [midway, waiting] = [0, 1].map(() => graph.allNearest({ method: 'push', workers: 2 }));
  for (let row = 0; row < 300; row++) assert.equal((await midway.next()).done, false);
  const first = waiting.next();
  graph.close();
  await assert.rejects(first, { code: 'closed' });
  await assert.rejects(midway.next(), { code: 'closed' });
});

test('a job that its consumer walks away from does not keep Node alive', () => {
  const script = `import { openGraph } from 'nearwalk';
    const graph = await openGraph(Array.from({ length: 2000 }, (_, i) => [i, i + 1]));
    console.log((await graph.allNearest({ workers: 2, method: 'push' }).next()).value.node);`;
  const args = ['--input-type=module', '-e', script];
  assert.equal(execFileSync(process.execPath, args, { encoding: 'utf8', timeout: 60_000 }), '0\n');
});

test('bad options are refused', async (t) => {
  const graph = await open(t, 'a b');
  for (const [options, code] of [
    [{ workers: 0 }, 'bad-option'],
    [{ trace: true }, 'unknown-option'],
    [{ measure: 'jaccard', method: 'granch' }, 'bad-option'],
    [{ type: 'none' }, 'bad-option'],
  ]) {
    await assert.rejects(graph.allNearest(options).next(), { code });
  }
});
