import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { forGraphs, model, shapes, withGraph } from './support/graphs.mjs';
import { affinity, alphaLimit, katz, maxDegree, pagerank } from './support/paths.mjs';
import { assertPair, assertRanking } from './support/promises.mjs';

const picks = fc.array(fc.noBias(fc.nat(1000)), { minLength: 1, maxLength: 3 });
const tolerances = fc.constantFrom(0, undefined, 1e-6, 0.3);

/** A query of these rows, the later ones weighing more, and each row's share of it. */
function queryOf({ ids }, picked) {
  const rows = picked.map((pick) => pick % ids.length);
  const shares = ids.map(() => 0);
  for (const [i, row] of rows.entries()) shares[row] += (i + 1) / [1, 3, 6][rows.length - 1];
  return { nodes: rows.map((row, i) => [ids[row], i + 1]), shares };
}

/** Each setting of each measure, with the truth for a query's shares and the answer's alpha. */
function settingsFor({ W, directed }, kind) {
  const limit = alphaLimit(W);
  const alphas = [undefined, 'easy', 'hard', Math.min(0.9 * limit, 3)];
  const methods = directed ? ['push'] : ['push', 'cg', ...(kind === 'pair' ? ['lanczos'] : [])];
  return [
    ...[undefined, 0.01, 0.9].map((restart) => ({
      options: { measure: 'pagerank', restart },
      truth: (shares) => pagerank(W, shares, restart),
    })),
    ...[{}, { restart: 0.02, novelty: 1 }, { novelty: 0.3 }].map((options) => ({
      options: { measure: 'affinity', ...options },
      truth: (shares) => affinity({ W, directed }, shares, options),
    })),
    ...alphas.flatMap((alpha) =>
      methods.map((method) => ({
        options: { measure: 'katz', alpha, method },
        truth: (shares, answer) => katz(W, shares, answer.alpha, limit),
      })),
    ),
  ];
}

function assertProved(answer, options) {
  assert.equal(answer.guarantee, 'certain');
  assert.ok(answer.converged, `not converged: ${JSON.stringify(options)}`);
}

/** Nine digits, near the limit of alpha, of a score twelve orders below the largest (docs/katz.md). */
function isOutOfReach({ tolerance, alpha, results }, { W }, { scores }) {
  const isTiny = ({ upper }) => upper < 1e-12 * Math.max(...scores);
  return tolerance === 0 && alpha > 0.9999 * alphaLimit(W) && results.some(isTiny);
}

async function checkRankings(graph, given, picked, asked) {
  const { nodes, shares } = queryOf(given, picked);
  const isNeighbor = (j) => shares.some((share, i) => share > 0 && given.W[i][j] > 0);
  const allowed = (j) => shares[j] === 0 && !(asked.excludeNeighbors && isNeighbor(j));
  for (const { options, truth } of settingsFor(given, 'ranking')) {
    const answer = await graph.nearest(nodes, { ...options, ...asked, trace: true });
    const row = truth(shares, answer);
    assertRanking(answer, row, { ids: given.ids, allowed, k: asked.k });
    if (answer.converged || !isOutOfReach(answer, given, row)) assertProved(answer, options);
    else assert.equal(answer.guarantee, 'certain');
  }
}

async function checkPairs(graph, given, picked, other, tolerance, reversed = false) {
  const [set, single] = [queryOf(given, picked), queryOf(given, [other])];
  const [from, to] = reversed ? [single, set] : [set, single];
  for (const { options, truth } of settingsFor(given, 'pair')) {
    const answer = await graph.between(from.nodes, to.nodes, {
      ...options,
      tolerance,
      trace: true,
    });
    const row = truth(from.shares, answer);
    const mean = row.scores.reduce((total, score, j) => total + score * to.shares[j], 0);
    assertPair(answer, { ...row, scores: [mean] }, 0);
    assertProved(answer, options);
    if (mean === 0) assert.equal(answer.upper, 0);
  }
}

test('rankings hold at every round, and converge', () => {
  const asked = fc.record({
    k: fc.constantFrom(1, 3, 10, 30),
    tolerance: tolerances,
    excludeNeighbors: fc.boolean(),
  });
  return forGraphs({ runs: 40 }, [picks, asked], checkRankings);
});

test('pairs hold at every round, with a set on either side', () =>
  forGraphs({ runs: 40 }, [picks, fc.noBias(fc.nat(1000)), tolerances, fc.boolean()], checkPairs));

const spanned = (edges) => edges.map(([a, b], i) => [a, b, 10 ** (((i * 5) % 9) - 4)]);
const cycle = [...shapes.path(12), [11, 0]];
const named = {
  path: model(shapes.path(40)),
  star: model(shapes.star(30)),
  barbell: model(shapes.barbell(8)),
  grid: model(shapes.grid(6)),
  'grid with weights over eight orders of magnitude': model(spanned(shapes.grid(5))),
  'directed cycle with weights': model(spanned(cycle), true),
  'directed cycle whose two loops all but tie': model(
    [[0, 0, 15], [6, 6, 14.99999], ...cycle],
    true,
  ),
  'acyclic graph': model(shapes.grid(5), true),
  'chain of equal cycles': model(
    [...cycle, [3, 12], ...cycle.map(([a, b]) => [a + 12, b + 12])],
    true,
  ),
};

for (const [name, given] of Object.entries(named)) {
  test(`${name}: bounds, convergence and the limit of alpha`, () =>
    withGraph(given, async (graph) => {
      for (const tolerance of [0, undefined]) {
        await checkRankings(graph, given, [0], { k: 10, tolerance });
        await checkPairs(graph, given, [0], given.ids.length - 1, tolerance);
      }
      await checkAlphas(graph, given);
    }));
}

async function checkAlphas(graph, { W, ids }) {
  const limit = alphaLimit(W);
  const ask = (alpha) => graph.nearest(ids[0], { measure: 'katz', alpha });
  const assertNear = (value, wanted) =>
    assert.ok(Math.abs(value / wanted - 1) < 1e-7, `${value} ≠ ${wanted}`);
  assertNear((await ask()).alpha, 1 / (1 + maxDegree(W)));
  assertNear((await ask('easy')).alpha, 1 / (10 * maxDegree(W) + 10));
  assertNear((await ask('hard')).alpha, 1 / (1 / limit + 1));
  if (!Number.isFinite(limit)) return;
  assert.ok((await ask(0.9999 * limit)).converged);
  for (const alpha of [limit, 2 * limit]) {
    await assert.rejects(ask(alpha), (error) => {
      assertNear(error.limit, limit);
      assert.ok(error.message.includes(String(Number(error.limit.toPrecision(6)))), error.message);
      return error.code === 'bad-option';
    });
  }
}

test('alpha follows the graph, and is refused from the limit on', () =>
  forGraphs({ runs: 40, seed: 2 }, [], checkAlphas));
