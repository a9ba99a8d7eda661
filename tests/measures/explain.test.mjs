import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import fc from 'fast-check';
import { nearwalk } from '../support/cli.mjs';
import { compileNative } from '../support/native.mjs';
import { checkProperty } from '../support/seed.mjs';
import { importSource } from '../support/source.mjs';
import { solve } from './support/exact.mjs';
import { forGraphs, model, shapes, withGraph } from './support/graphs.mjs';
import { alphaLimit, katz } from './support/paths.mjs';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const unit = (W, node) => W.map((_, j) => Number(j === node));
const transition = (W) => W.map((row) => row.map((weight) => weight / (sum(row) || 1)));

/** M(a, u) times the sum over all walks from u to b, for each u. */
function byFirstStep(M, a, b) {
  const transposed = M.map((_, i) => M.map((row) => row[i]));
  const { scores } = katz(transposed, unit(M, b), 1, 2);
  return M[a].map((step, u) => step * (scores[u] + Number(u === b)));
}

/** The closeness of each leg by its step at a, from the recurrences that define the times. */
function timeLegs(W, a, b, reward, steps) {
  const P = transition(W);
  const [outward, back] = [W.map(() => 0), W.map(() => 0)];
  let arrives = unit(W, b);
  let mass = unit(W, b);
  for (let t = 1; t <= steps; t++) {
    for (const u of W.keys()) {
      outward[u] += reward(t) * P[a][u] * arrives[u];
      back[u] += reward(t) * mass[u] * P[u][a];
    }
    arrives = P.map((row, i) => (i === b ? 0 : sum(row.map((p, j) => p * arrives[j]))));
    mass = P.map((_, j) => (j === a ? 0 : sum(P.map((row, i) => mass[i] * row[j]))));
  }
  return {
    'hitting-from': outward,
    'hitting-to': back,
    commute: outward.map((x, u) => x + back[u]),
  };
}

/** The currents that leave a, with b and every node outside their component grounded. */
function currents(W, a, b) {
  const reached = new Set([b]);
  for (const i of reached) for (const j of W.keys()) if (W[i][j] > 0) reached.add(j);
  if (!reached.has(a)) return W.map(() => 0);
  const laplacian = (row, i) => row.map((w, j) => (i === j ? sum(row.with(i, 0)) : -w));
  const rows = W.map((row, i) => (i === b || !reached.has(i) ? unit(W, i) : laplacian(row, i)));
  const voltages = solve(
    rows,
    unit(W, a).map((x) => [x]),
  ).flat();
  return W[a].map((weight, u) => weight * voltages[a].minus(voltages[u]).toNumber());
}

function walkCases({ W, directed }, a, b) {
  const both = directed ? W.map((row, i) => row.map((w, j) => w + W[j][i])) : W;
  const scaled = (M, factor) => M.map((row) => row.map((entry) => factor * entry));
  const alpha = 0.8 / Math.max(...W.map(sum));
  const times = (kind, options, legs) =>
    Object.entries(legs).map(([leg, truth]) => [{ measure: `${kind}-${leg}`, ...options }, truth]);
  return [
    [{ measure: 'pagerank' }, byFirstStep(scaled(transition(W), 0.85), a, b)],
    [{ measure: 'affinity' }, byFirstStep(scaled(transition(both), 0.6), a, b)],
    [{ measure: 'katz', alpha }, byFirstStep(scaled(W, alpha), a, b)],
    ...times(
      'truncated',
      { horizon: 5 },
      timeLegs(W, a, b, (t) => 5 - t, 5),
    ),
    ...times(
      'discounted',
      { discount: 0.5 },
      timeLegs(W, a, b, (t) => 0.5 ** t, 120),
    ),
  ];
}

test('shares agree with dense computations, and paths lie within them', () => {
  const pick = fc.noBias(fc.nat(1000));
  return forGraphs({ runs: 20, maxNodes: 10 }, [pick, pick], async (graph, given, i, j) => {
    const { ids, W } = given;
    const [a, b] = [i % ids.length, j % ids.length];
    const isTied = (x, y) => x !== y && W[x][y] + W[y][x] > 0;
    const flows = given.directed ? [] : [[{ measure: 'commute' }, currents(W, a, b)]];
    for (const [options, truth] of a === b ? [] : [...walkCases(given, a, b), ...flows]) {
      const { via, paths, shared } = await graph.explain(ids[a], ids[b], options);
      const shareOf = (id) => via.find(({ node }) => node === id)?.share ?? 0;
      for (const [u, id] of ids.entries()) {
        const wanted = truth[u] / (sum(truth) || 1);
        assert.ok(Math.abs(shareOf(id) - wanted) < 1e-5, `${options.measure}: ${id}, ${wanted}`);
      }
      assert.equal(paths.length > 0, via.length > 0, options.measure);
      for (const { nodes, share } of paths) {
        assert.deepEqual([nodes[0], nodes.at(-1)], [ids[a], ids[b]]);
        assert.equal(new Set(nodes).size, nodes.length);
        assert.ok(share > 0 && share <= shareOf(nodes[1]) + 1e-5);
        if (nodes.length === 2 && !/commute|-to/.test(options.measure)) {
          assert.ok(Math.abs(share - shareOf(ids[b])) < 1e-9);
        }
      }
      const common = ids.filter((_, u) => isTied(a, u) && isTied(b, u));
      assert.deepEqual(shared.map(({ node }) => node).sort(), common.sort());
    }
    const { hops, direct } = await graph.explain(ids[a], ids[b], { measure: 'hops' });
    assert.equal(hops, (await graph.between(ids[a], ids[b], { measure: 'hops' })).score);
    assert.equal(direct, W[a][b]);
  });
});

test('pruning loses no more than the tolerance, where small values gather into large ones', () => {
  const node = fc.noBias(fc.nat(5));
  const weight = fc.noBias(fc.constantFrom(1e-9, 1, 1, 1e9));
  const edges = fc.array(fc.tuple(node, node, weight), { minLength: 9, maxLength: 12 });
  const property = fc.asyncProperty(edges, fc.nat(3), (rows, kind) => {
    const given = model(rows, kind > 0);
    const { ids, W } = given;
    const [a, b] = [0, ids.length - 1];
    const alpha = Math.min(0.9 * alphaLimit(W), 0.5);
    const steps = W.map((row) => row.map((entry) => alpha * entry));
    const cases = [
      ...walkCases(given, a, b),
      [{ measure: 'katz', alpha }, byFirstStep(steps, a, b)],
    ];
    return withGraph(given, async (graph) => {
      for (const [options, truth] of a === b ? [] : cases) {
        const { via } = await graph.explain(ids[a], ids[b], { ...options, tolerance: 0.01 });
        for (const [u, id] of ids.entries()) {
          const share = via.find(({ node }) => node === id)?.share ?? 0;
          const wanted = truth[u] / (sum(truth) || 1);
          assert.ok(Math.abs(share - wanted) <= 0.01, `${options.measure}: ${share}, ${wanted}`);
        }
      }
    });
  });
  return checkProperty(property, { runs: 40 });
});

test('walks that fan out over many nodes and join again keep their share', () => {
  const fan = Array.from({ length: 10_001 }, (_, i) => [
    ['x', i],
    [i, 'p'],
  ]);
  const edges = [...['by', 'ya', 'bx', 'pa'].map((ends) => [...ends]), ...fan.flat()];
  return withGraph({ edges, directed: true }, async (graph) => {
    const { via } = await graph.explain('a', 'b');
    assert.deepEqual(
      via.map(({ node, share }) => [node, Math.round(share * 700)]),
      [
        ['y', 400],
        ['p', 300],
      ],
    );
  });
});

test('a pruned split on a large grid is within its tolerance of a fine one', () =>
  withGraph({ edges: shapes.grid(110), directed: false }, async (graph) => {
    for (const measure of ['truncated-commute', 'affinity', 'katz', 'resistance']) {
      const { via } = await graph.explain(5555, 5667, { measure });
      const fine = await graph.explain(5555, 5667, { measure, tolerance: 1e-5 });
      for (const { node, share } of fine.via) {
        const rough = via.find((other) => other.node === node)?.share ?? 0;
        assert.ok(Math.abs(rough - share) < 0.01, measure);
      }
    }
  }));

test('the sentence says what carries the closeness, or why nothing does', async () => {
  const { describeExplanation } = await importSource('wasm/contract/wording/reasons.ts');
  const rows = [...shapes.path(13), [0, 'x'], ['x', 1], ['far', 'away', 3]];
  await withGraph(model(rows), async (graph) => {
    const say = async (a, b, measure) =>
      describeExplanation(await graph.explain(a, b, { measure }), graph.summary);
    assert.equal(
      await say(0, 1, 'resistance'),
      'A direct tie of weight 1 carries 67%; the rest goes through x.',
    );
    assert.match(await say('far', 'away'), /weight 3 carries all/);
    assert.match(await say(0, 12), /12 hops apart, too far/);
    assert.match(await say(0, 'far'), /^No path/);
    assert.match(await say(0, 2, 'jaccard'), /2 hops apart, and both are tied to 1\./);
    assert.match(await say(0, 0), /same node/);
    await assert.rejects(graph.explain(0, 'nobody'), { code: 'unknown-node' });
    await assert.rejects(graph.explain(0, 1, { measure: 'katz', alpha: 9 }), /must be below/);
  });
});

test('the command prints the shares and the paths', async () => {
  const args = ['explain', '-', 'a', 'c', '--measure', 'resistance'];
  const { stdout } = await nearwalk(args, 'a b\nb c\nc a\n');
  assert.match(stdout, /1 hop, 1 shared neighbour\n/);
  assert.match(stdout, /67% {2}\(direct\)\n +33% {2}b\n/);
  assert.match(stdout, /33% {2}a - b - c\n/);
});

test('it is clean under the sanitizers, when abandoned or out of memory too', () => {
  const program = compileNative('tests/core/explanations.c', 'tests/core/harness.c');
  assert.ok(Number(execFileSync(program, { encoding: 'utf8' })) > 30);
});
