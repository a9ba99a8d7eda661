import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { measures, openGraph } from 'nearwalk';
import { forGraphs } from '../measures/support/graphs.mjs';
import { onReusedThread } from '../support/reused-threads.mjs';

async function open(t, source, options) {
  const graph = await openGraph(source, options);
  t.after(() => graph.close());
  return graph;
}

/** The weights out of `a`, as the chances of a first step. */
async function chances(graph, a) {
  const { results } = await graph.nearest(a, { measure: 'truncated-hitting-from', horizon: 2 });
  return Object.fromEntries(results.map(({ node, score }) => [node, +(2 - score).toFixed(9)]));
}

/** What every measure says about `a`: its ranking, or else its score with `b`. */
async function answers(graph, a, b) {
  const found = [];
  for (const [measure, { ranking, needsUndirected }] of Object.entries(measures)) {
    if (needsUndirected && graph.summary.directed) continue;
    const options = { measure, tolerance: 0 };
    const results =
      ranking.length > 0
        ? (await graph.nearest(a, { ...options, k: 100 })).results
        : [{ node: b, ...(await graph.between(a, b, options)) }];
    found.push([measure, new Map(results.map((result) => [result.node, result]))]);
  }
  return found;
}

function assertAlike(found, expected) {
  for (const [at, [measure, results]] of found.entries()) {
    const fresh = expected[at][1];
    for (const node of new Set([...results.keys(), ...fresh.keys()])) {
      // A closeness of 0 may round to either side, so that only one of the two lists the node.
      const [x, y] = [results, fresh].map((list) => list.get(node)?.score ?? 0);
      const near = x === y || Math.abs(x - y) <= 1e-6 * Math.abs(y) + 1e-9;
      assert.ok(near, `${measure} of ${node}: ${x} after edits, ${y} fresh`);
    }
  }
}

const step = fc.record({
  remove: fc.array(fc.nat(), { maxLength: 3 }),
  add: fc.array(fc.tuple(fc.nat(13), fc.nat(13), fc.constantFrom(1, 1, 1, 0.5, 3)), {
    maxLength: 3,
  }),
  undo: fc.boolean(),
});

test('any sequence of edits answers as a fresh load does, in every measure', () =>
  forGraphs(
    { runs: 14, maxNodes: 10 },
    [fc.array(step, { minLength: 3, maxLength: 3 })],
    async (graph, { ids, edges, directed }, steps) => {
      const key = (a, b) => String(directed ? [a, b] : [a, b].sort());
      let model = new Map(edges.map((edge) => [key(...edge), edge]));
      const nodes = new Set(ids);
      const [a, b = a] = ids;
      await answers(graph, a, b);
      for (const { remove, add, undo } of steps) {
        const before = new Map(model);
        const present = [...model.values()];
        const removed = remove.flatMap((at) => (model.size > 0 ? [present[at % model.size]] : []));
        for (const edge of removed) model.delete(key(...edge));
        for (const [from, to, weight] of add) {
          const [x, y] = [String(from), String(to)];
          nodes.add(x).add(y);
          model.set(key(x, y), [x, y, weight + (model.get(key(x, y))?.[2] ?? 0)]);
        }
        const result = await graph.edit({ add, remove: removed });
        if (undo) {
          await answers(graph, a, b);
          await graph.edit(result.undo);
          model = before;
        }
        const rows = [...[...nodes].map((node) => [node, node, 0]), ...model.values()];
        const fresh = await onReusedThread(openGraph, rows, { directed });
        try {
          assert.equal(graph.summary.nodes, fresh.summary.nodes);
          assert.equal(graph.summary.edges, fresh.summary.edges);
          assertAlike(await answers(graph, a, b), await answers(fresh, a, b));
        } finally {
          fresh.close();
        }
      }
    },
  ));

test('an edge that exists is added as a repeated row is', async (t) => {
  const again = { add: [['b', 'a']] };
  const merged = await open(t, 'a b\na c');
  assert.deepEqual((await merged.edit(again)).undo, { add: [], remove: [] });
  assert.deepEqual(await chances(merged, 'a'), { b: 0.5, c: 0.5 });
  for (const graph of [
    await open(t, 'a b\na c', { repeats: 'sum' }),
    await open(t, 'a b 1\na c 1'),
  ]) {
    await graph.edit({ add: [...again.add, ...again.add] });
    assert.deepEqual(await chances(graph, 'a'), { b: 0.75, c: 0.25 });
  }
});

test('a graph gains weights, and loses them again on undo', async (t) => {
  const graph = await open(t, 'a b');
  const { summary, undo } = await graph.edit({ add: [['a', 'new', 3]] });
  assert.equal(graph.summary, summary);
  assert.deepEqual([summary.nodes, summary.edges, summary.weighted], [3, 2, true]);
  assert.deepEqual(await chances(graph, 'a'), { new: 0.75, b: 0.25 });
  assert.equal((await graph.find('ne'))[0].node, 'new');
  await graph.edit(undo);
  assert.deepEqual([graph.summary.edges, graph.summary.weighted], [1, false]);
});

test('a bad edit says why and changes nothing', async (t) => {
  const graph = await open(t, 'a b\nb c', { directed: true });
  const good = ['a', 'new'];
  for (const [edit, code, message] of [
    [{ add: [good], remove: [['a', 'c']] }, 'bad-input', /from "a" to "c": there is none/],
    [{ remove: [['b', 'a']] }, 'bad-input', /points the other way/],
    [{ remove: [['a', 'z']] }, 'unknown-node', /"z"/],
    [{ add: [good, ['a', 'c', -1]] }, 'bad-input', /weight.*-1/],
    [{ add: [good, ['a', 'c', Number.NaN]] }, 'bad-input', /weight.*NaN/],
    [{ add: [good, ['a', '']] }, 'bad-input', /cannot be the id/],
    [{ add: good }, 'bad-option', /add\[0\]/],
    [{ insert: [good] }, 'unknown-option', /add, remove/],
  ]) {
    await assert.rejects(graph.edit(edit), { code, message });
  }
  assert.deepEqual(await graph.find('new'), []);
  assert.deepEqual(await chances(graph, 'a'), { b: 1 });
});

test('edits know labels, and give new nodes the type of their side', async (t) => {
  const labelled = await open(t, '1 2\n2 3', { nodes: 'id,label\n1,Ann\n3,Cy' });
  assert.deepEqual((await labelled.edit({ add: [['Ann', 'Cy']] })).undo.remove, [['1', '3']]);
  const sided = await open(t, 'user,item\n1,1\n2,1', { twoMode: true });
  await sided.edit({ add: [[1, 2]] });
  const { results } = await sided.nearest('user:2', { type: 'item' });
  assert.deepEqual(
    results.map(({ node }) => node),
    ['item:1', 'item:2'],
  );
});

test('a query sees the edits asked for before it, and none after', async (t) => {
  const graph = await open(t, 'a b');
  const calls = [chances(graph, 'a'), graph.edit({ add: [['a', 'c']] }), chances(graph, 'a')];
  const [before, , after] = await Promise.all(calls);
  assert.deepEqual([before, after], [{ b: 1 }, { b: 0.5, c: 0.5 }]);
});

const idsOf = (list) => list.map(({ node }) => node).sort();

async function allRows(graph, options) {
  const rows = [];
  for await (const row of graph.allNearest(options)) rows.push(row);
  return rows;
}

test('merges in any order leave the graph of the kept nodes, and undo goes back step by step', () => {
  const pairs = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 4 });
  return forGraphs(
    { runs: 20, maxNodes: 8 },
    [fc.array(pairs, { minLength: 3, maxLength: 3 })],
    async (graph, { ids, edges, directed }, edits) => {
      async function assertState(kept) {
        const left = [...new Set(kept.values())].sort();
        const moved = edges
          .filter(([a, b]) => a === b || kept.get(a) !== kept.get(b))
          .map(([a, b, weight]) => [kept.get(a), kept.get(b), weight]);
        const rows = [...left.map((node) => [node, node, 0]), ...moved];
        const fresh = await onReusedThread(openGraph, rows, { directed });
        try {
          const counts = async (one) => {
            const { components, componentSizes } = await one.overview();
            return [one.summary.nodes, one.summary.edges, components, componentSizes];
          };
          assert.deepEqual(await counts(graph), await counts(fresh));
        } finally {
          fresh.close();
        }
        const { groups } = await graph.overview();
        assert.equal(
          groups.reduce((sum, { size }) => sum + (size || Number.NaN), 0),
          left.length,
        );
        assert.deepEqual(
          (await graph.describe(ids)).map(({ node }) => node),
          ids.map((id) => kept.get(id)),
        );
        const { nodes } = await graph.excerpt();
        const all = await allRows(graph, { workers: 1 });
        for (const list of [await graph.describe(), await graph.find(''), nodes, all])
          assert.deepEqual(idsOf(list), left);
        assert.ok(left.includes(graph.summary.start));
        assert.equal((await graph.attributes()).at(-1).nodes, left.length);
      }

      let kept = new Map(ids.map((id) => [id, id]));
      const history = [];
      for (const edit of edits) {
        const merge = edit.map((ends) => ends.map((at) => ids[at % ids.length]));
        const distinct = merge.filter(([a, b]) => a !== b);
        const before = kept;
        for (const ends of distinct) {
          const [a, b] = ends.map((id) => kept.get(id));
          kept = new Map(Array.from(kept, ([id, to]) => [id, to === b ? a : to]));
        }
        history.push([(await graph.edit({ merge: distinct })).undo, before, kept]);
        await assertState(kept);
      }
      for (const [undo, before, after] of history.reverse()) {
        const redo = (await graph.edit(structuredClone(undo))).undo;
        await graph.edit(redo);
        await assertState(after);
        await graph.edit(undo);
        await assertState(before);
      }
    },
  );
});

test('a merged name leads to the node that was kept', async (t) => {
  const nodes = 'id,label,team\na,Ann Lee,red\nb,A. Leigh,blue\nx,Xu,red\ny,Yan,blue';
  const graph = await open(t, 'a x\nb y\nx y\ny z', { nodes });
  const { undo } = await graph.edit({ merge: [['a', 'b']] });
  assert.deepEqual(idsOf(await graph.find('leigh')), ['a']);
  await assert.rejects(graph.nearest('A. Leig'), { suggestions: ['a'] });
  assert.deepEqual(await chances(graph, 'A. Leigh'), { x: 0.5, y: 0.5 });
  for (const [, results] of await answers(graph, 'x', 'y')) assert.ok(!results.has('b'));
  const marks = (await graph.readLabels('id,class\nb,blue\na,red\nz,blue')).marks;
  assert.deepEqual(Object.fromEntries(marks), { a: 'red', z: 'blue' });
  assert.equal((await graph.labelsOf('team')).marks.length, 3);
  assert.deepEqual(
    await graph.classify({ z: 'blue', b: 'blue', a: 'red' }),
    await graph.classify({ z: 'blue', a: 'red' }),
  );
  assert.equal((await graph.classify({ b: 'red' })).unreached, 0);

  const later = await graph.edit({ add: [['A. Leigh', 'z']], remove: [['b', 'x']] });
  assert.deepEqual(later.undo, { add: [['a', 'x']], remove: [['a', 'z']] });
  await graph.edit(later.undo);
  await assert.rejects(graph.edit({ unmerge: ['b'], remove: [['x', 'z']] }), /there is none/);
  assert.deepEqual(idsOf(await graph.describe('b')), ['a']);
  const parted = await graph.edit({ add: [['b', 'z']] });
  assert.deepEqual(await chances(graph, 'b'), { z: 1 });
  await graph.edit(parted.undo);
  assert.deepEqual(idsOf(await graph.describe('b')), ['a']);
  await graph.edit({ add: undo.add, remove: undo.remove });
  assert.deepEqual([graph.summary.nodes, await chances(graph, 'b')], [5, { y: 1 }]);
});

test('the edges of several undos, joined and stored as text, take their merges back', async (t) => {
  const graph = await open(t, 'a b\nb c\nc d\nd e\ne a\nx y\ny z');
  const before = await graph.describe();
  const first = await graph.edit({ merge: [['a', 'c']] });
  const second = await graph.edit({ merge: [['x', 'z']] });
  const joined = (list) => JSON.parse(JSON.stringify([...first.undo[list], ...second.undo[list]]));
  await graph.edit({ add: joined('add'), remove: joined('remove') });
  assert.deepEqual(await graph.describe(), before);
});

test('what a merged user rated 0 is not new to the one that was kept', async (t) => {
  const rows = 'user,item,rating\nann,a,5\nanne,b,0\nanne,a,4\nbob,a,5\nbob,b,5\nbob,c,3';
  const graph = await open(t, rows, { twoMode: true });
  await graph.edit({ merge: [['ann', 'anne']] });
  assert.deepEqual(idsOf((await graph.recommend('ann')).results), ['item:c']);
});

test('a pool of workers leaves out merged nodes', async (t) => {
  const ring = Array.from({ length: 300 }, (_, at) => [at, (at + 1) % 300]);
  const graph = await open(t, ring);
  await graph.edit({ merge: ring.slice(0, 150) });
  for (const method of ['block', undefined]) {
    let last;
    const onProgress = (progress) => {
      last = progress;
    };
    const rows = await allRows(graph, { method, k: 2, workers: 2, onProgress });
    assert.deepEqual(idsOf(rows), idsOf(await graph.describe()));
    assert.deepEqual([last.done, last.total], [150, 150]);
  }
});
