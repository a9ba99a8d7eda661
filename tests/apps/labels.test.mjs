import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { forGraphs, model, shapes, withGraph } from '../measures/support/graphs.mjs';
import { transitions } from '../measures/support/times.mjs';

const sum = (values) => values.reduce((a, b) => a + b, 0);
const on = (edges, use, directed = false) => withGraph({ edges, directed }, use);
const labelsOf = ({ results }) => Object.fromEntries(results.map((r) => [r.node, r.label]));

function densePull({ W }, marks, { discount, follow, balance }) {
  const both = W.map((row, i) => row.map((weight, j) => weight + W[j][i]));
  const P = transitions({ both, out: W, in: W.map((_, i) => W.map((row) => row[i])) }[follow]);
  let F = W.map(() => 0);
  for (let step = 0; step < 400; step++) {
    F = P.map((row, i) => (marks.includes(i) ? 1 : discount * sum(row.map((p, j) => p * F[j]))));
  }
  const mass = balance ? sum(F.map((value, i) => value * sum(both[i]))) : 1;
  return F.map((value) => ({ value, pull: value / mass }));
}

test('labels and scores match a dense computation', () => {
  const options = fc.record({
    discount: fc.constantFrom(0.5, 0.9),
    follow: fc.constantFrom('both', 'out', 'in'),
    balance: fc.boolean(),
  });
  const picks = fc.array(fc.tuple(fc.nat(), fc.nat(2)), { minLength: 1, maxLength: 6 });
  return forGraphs({ runs: 30 }, [picks, options], async (graph, given, picked, settings) => {
    const marks = new Map(picked.map(([at, label]) => [at % given.ids.length, label]));
    const pulls = [0, 1, 2].map((label) => {
      const own = [...marks.keys()].filter((node) => marks.get(node) === label);
      return densePull(given, own, { ...settings, balance: settings.balance && own.length > 0 });
    });
    const named = [...marks].map(([node, label]) => [given.ids[node], label]);
    const { results, unreached } = await graph.classify(named, settings);

    const reached = given.ids.filter((_, i) => !marks.has(i) && pulls.some((F) => F[i].value > 0));
    assert.deepEqual(results.map(({ node }) => node).sort(), reached.sort());
    assert.equal(unreached, given.ids.length - marks.size - reached.length);
    for (const [at, { node, label, score }] of results.entries()) {
      assert.ok(at === 0 || score <= results[at - 1].score);
      const here = pulls.map((F) => F[given.ids.indexOf(node)]);
      if (here[label].value < 1e-7) continue;
      const shares = here.map(({ pull }) => pull / sum(here.map((other) => other.pull)));
      assert.ok(Math.abs(shares[label] - score) < 1e-4, `${node}: ${score} for ${shares}`);
      assert.ok(Math.max(...shares) - score < 1e-4);
    }
  });
});

test('a path of thousands of nodes is labelled to its middle from each end', () =>
  on(shapes.path(9000), async (graph) => {
    const { results } = await graph.classify({ 0: 'left', 8999: 'right' });
    assert.equal(results.length, 8998);
    for (const { node, label } of results) assert.equal(label, node < 4500 ? 'left' : 'right');
  }));

test('any number of workers gives the same answer, and progress rises to the end', () =>
  on(shapes.grid(40), async (graph) => {
    const marks = { 0: 'a', 39: 'b', 800: 'c', 1599: 'd', 700: 'e' };
    const seen = [];
    const alone = await graph.classify(marks, { workers: 1, onProgress: (p) => seen.push(p.done) });
    assert.deepEqual(await graph.classify(marks, { workers: 3 }), alone);
    assert.deepEqual(seen, seen.toSorted());
    assert.equal(seen.at(-1), 5);
  }));

test('an abort rejects with its reason and leaves the graph usable', () =>
  on(shapes.grid(150), async (graph) => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort('enough') };
    await assert.rejects(graph.classify({ 0: 'a', 1: 'b' }, options), (why) => why === 'enough');
    assert.equal((await graph.classify({ 0: 'a' }, { discount: 0.1 })).results.length, 22_499);
  }));

test('labels keep their type, and bad marks are explained', () =>
  on(model(shapes.barbell(3)).edges, async (graph) => {
    const answer = await graph.classify({ 0: true, 5: 0, gone: 'x' }, { unknown: 'skip' });
    assert.deepEqual(labelsOf(answer), { 1: true, 2: true, 3: 0, 4: 0 });
    assert.deepEqual(answer.skipped, ['gone']);
    assert.deepEqual(answer.labels[1], { label: 0, marks: ['5'], found: 2 });

    await assert.rejects(graph.classify({ gone: 'x' }), { code: 'unknown-node' });
    await assert.rejects(graph.classify({ gone: 'x' }, { unknown: 'skip' }), /no node "gone"/);
    await assert.rejects(graph.classify({ 0: 'a' }, { k: 1 }), { code: 'unknown-option' });
    const twice = ['a', 'b'].map((label) => [0, label]);
    for (const bad of [{}, null, 'a', ['0'], { 0: null }, { 0: '' }, twice]) {
      await assert.rejects(graph.classify(bad), { code: 'bad-option' });
    }
  }));

test('an excerpt is the whole of a small graph, and the nearest part of a large one', () =>
  on(shapes.path(50), async (graph) => {
    const whole = await graph.excerpt();
    assert.deepEqual([whole.nodes.length, whole.links.length, whole.omitted], [50, 49, 0]);
    const { nodes, links, omitted } = await graph.excerpt({ around: 20, limit: 5 });
    assert.deepEqual(nodes.map(({ node }) => node).sort(), ['18', '19', '20', '21', '22']);
    const gaps = links.map(([a, b]) => Math.abs(nodes[a].node - nodes[b].node));
    assert.deepEqual([gaps, omitted], [[1, 1, 1, 1], 45]);
  }));
