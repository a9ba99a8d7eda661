import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openGraph } from 'nearwalk';
import { collaborations } from '../../build/samples/collaborations.js';
import { samples } from '../../build/samples/index.js';

const EXPECTED = {
  foods: { nodes: 2575, edges: 6212, directed: false, weighted: false },
  karate: { nodes: 34, edges: 78, directed: false, weighted: false },
  flights: { nodes: 305, edges: 5366, directed: true, weighted: true },
  coauthors: { nodes: 100_000, edges: 427_584, directed: false, weighted: false },
  recipes: { nodes: 102, edges: 216, directed: false, weighted: false },
  papers: { nodes: 288, edges: 875, directed: true, weighted: true },
};

const sample = (name) => samples.find((candidate) => candidate.name === name);

async function open(t, name) {
  const { source, options } = await sample(name).load();
  const graph = await openGraph(source, options);
  t.after(() => graph.close());
  return graph;
}

for (const { name, start } of samples) {
  test(`${name} opens and answers at its first node`, async (t) => {
    const graph = await open(t, name);
    const { nodes, edges, directed, weighted } = graph.summary;
    assert.deepEqual({ nodes, edges, directed, weighted }, EXPECTED[name]);
    const { results, converged } = await graph.nearest(start);
    assert.deepEqual([results.length, converged], [10, true]);
  });
}

test("the karate club's leaders have their published degrees", async (t) => {
  const graph = await open(t, 'karate');
  const degree = async (id) => (await graph.find(id))[0].degree;
  assert.deepEqual(await Promise.all(['1', '33', '34'].map(degree)), [16, 12, 17]);
});

test('a food is joined to its kind, and to what its definition names', async (t) => {
  const graph = await open(t, 'foods');
  const { results } = await graph.nearest('guacamole', { measure: 'hops', within: 1 });
  const near = results.map(({ node }) => node);
  assert.ok(near.includes('dip') && near.includes('avocado'));
  assert.equal((await graph.describe('gin'))[0].attributes.category, 'drink');
});

test('airports go by their cities, and are found by their official names', async (t) => {
  const [airport] = await (await open(t, 'flights')).find('Hartsfield');
  assert.deepEqual([airport.node, airport.label], ['ATL', 'Atlanta (ATL)']);
  assert.match(airport.attributes.airport, /^William B Hartsfield/);
});

test('the co-authors come in many tasks, and stop on an abort', async () => {
  const controller = new AbortController();
  const { source } = await sample('coauthors').load(controller.signal);
  setTimeout(() => controller.abort(new Error('enough')));
  await assert.rejects(source.pipeTo(new WritableStream()), /enough/);
});

test('the model is seeded, and makes each edge once', () => {
  const make = (seed) => [...collaborations({ edges: 20_000, seed })];
  const edges = make(1);
  assert.deepEqual(make(1), edges);
  assert.notDeepEqual(make(2).slice(0, 100), edges.slice(0, 100));
  assert.ok(edges.every(([senior, junior]) => senior < junior));
  assert.equal(new Set(edges.map(String)).size, edges.length);
  assert.ok(edges.length >= 20_000 && edges.length < 20_000 + (15 * 14) / 2);
});
