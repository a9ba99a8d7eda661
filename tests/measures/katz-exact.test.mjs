/** The ends of every range, against exact fractions: no margin is granted for rounding. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { checkProperty } from '../support/seed.mjs';
import { model, shapes, withGraph } from './support/graphs.mjs';
import { exactScores } from './support/paths-exact.mjs';

const truths = new Map();

function truthOf({ W, directed }, q, { measure, restart, novelty }, { alpha }) {
  const key = JSON.stringify([W, directed, q, restart, novelty, alpha]);
  if (!truths.has(key)) {
    const shares = W.map((_, j) => Number(j === q));
    truths.set(key, exactScores({ W, directed }, shares, { measure, alpha, restart, novelty }));
  }
  return truths.get(key);
}

function assertHolds(bounds, truth, label) {
  const { lower, score, upper } = bounds;
  const shown = `${label}: ${lower} <= ${truth.toNumber()} <= ${upper}, estimate ${score}`;
  assert.ok(truth.isWithin(bounds) && lower <= score && score <= upper, shown);
}

const roundsOf = (answer) => [...answer.trace.rounds, answer];
const granted = ({ tolerance }) => tolerance || 1e-9;

async function checkPair(graph, given, [q, j], options) {
  const label = JSON.stringify([q, j, options]);
  const answer = await graph.between(given.ids[q], given.ids[j], { ...options, trace: true });
  const truth = truthOf(given, q, options, answer)[j];
  for (const round of roundsOf(answer)) assertHolds(round, truth, label);
  if (answer.converged) {
    assert.ok(answer.upper - answer.lower <= granted(answer) * answer.score, label);
  }
  return answer;
}

async function checkRanking(graph, given, q, options) {
  const label = JSON.stringify([q, options]);
  const answer = await graph.nearest(given.ids[q], { ...options, trace: true });
  const truth = truthOf(given, q, options, answer);
  const scoreOf = (node) => truth[given.ids.indexOf(node)];
  const leftOut = ({ results }) =>
    given.ids.filter((id, j) => j !== q && !results.some(({ node }) => node === id)).map(scoreOf);
  for (const round of roundsOf(answer)) {
    for (const result of round.results) assertHolds(result, scoreOf(result.node), label);
    for (const score of leftOut(round)) assert.ok(score.compare(round.unlisted) <= 0, label);
  }
  for (const score of answer.converged ? leftOut(answer) : []) {
    assert.ok(answer.results.length === (options.k ?? 10) || score.compare(0) === 0, label);
    for (const { node } of answer.results) {
      assert.ok(score.compare(scoreOf(node).times(1 + granted(answer))) <= 0, label);
    }
  }
  return answer;
}

const methodsFor = ({ directed }) => (directed ? ['push'] : ['push', 'cg', 'lanczos']);

const weightSets = [
  [1, 2, 3],
  [1e-100, 3e-100],
  [1e100, 7e99],
  [1, 1e8, 1e16],
  [1e-100, 1e-50, 0.1, 1, 1e10, 1e90, 1e100],
];

const smallGraphs = fc.constantFrom(...weightSets).chain((weights) => {
  const node = fc.noBias(fc.nat(4));
  const edges = fc.array(fc.tuple(node, node, fc.constantFrom(...weights)), {
    minLength: 2,
    maxLength: 8,
  });
  return fc.tuple(edges, fc.boolean()).map(([rows, directed]) => model(rows, directed));
});

/** The smallest alphas, and those nearest to the limit or to overflow. */
async function extremeAlphas(graph, { ids }) {
  const ask = graph.nearest(ids[0], { measure: 'katz', alpha: Number.MAX_VALUE });
  const { limit } = await ask.catch((error) => error);
  const high = Number.isFinite(limit) ? [0.5 * limit, (1 - 1e-9) * limit] : [1e30, 1e99];
  return [Number.MIN_VALUE, 1e-210, 'hard', ...high];
}

test('bounds hold at the ends of the weights, alpha, restart and the tolerance', () => {
  const pick = fc.noBias(fc.nat(59));
  const tolerances = fc.constantFrom(0, 1e-15, 1e-4, 1000);
  const check = (given, a, b, tolerance, k) =>
    withGraph(given, async (graph) => {
      const pair = [a % given.ids.length, b % given.ids.length];
      const ask = async (options) => {
        await checkPair(graph, given, pair, { ...options, tolerance });
        if (options.method === 'lanczos') return;
        await checkRanking(graph, given, pair[0], { ...options, tolerance, k });
      };
      for (const restart of [1e-4, 0.15, 0.9999]) await ask({ measure: 'pagerank', restart });
      await ask({ measure: 'affinity', restart: a % 2 ? 1e-4 : 0.9999, novelty: b % 2 });
      const methods = methodsFor(given);
      for (const method of methods) await ask({ measure: 'katz', method });
      for (const [i, alpha] of (await extremeAlphas(graph, given)).entries()) {
        const method = methods[(a + i) % methods.length];
        await ask({ measure: 'katz', alpha, method }).catch((error) => {
          if (alpha < 1e-200 || !/too large to compute/.test(error.message)) throw error;
        });
      }
    });
  const ks = fc.constantFrom(1, 2, 10);
  const property = fc.asyncProperty(smallGraphs, pick, pick, tolerances, ks, check);
  return checkProperty(property, { runs: 15 });
});

test('a heavy edge does not magnify an underflow', async () => {
  const edges = [
    ['q', 'a', 1],
    ['a', 'b', 1],
    ['b', 'c', 1e10],
    ['c', 'd', 1e90],
    ['c', 'e', 1e90],
  ];
  for (const given of [model(edges), model(edges, true)]) {
    await withGraph(given, async (graph) => {
      for (const method of methodsFor(given)) {
        const answer = await checkPair(graph, given, [0, 4], { measure: 'katz', method });
        assert.ok(answer.converged, method);
      }
      const { results } = await checkRanking(graph, given, 0, { measure: 'katz' });
      assert.equal(results.length, 5);
    });
  }
});

test('a named alpha is never refused for being within rounding of the limit', async () => {
  for (const weight of [1e16, 1e100]) {
    const heavy = (edges) => edges.map(([a, b]) => [a, b, weight]);
    const ring = heavy([...shapes.path(3), [2, 0]]);
    for (const given of [model(heavy([[0, 1]])), model(heavy(shapes.star(3))), model(ring, true)]) {
      await withGraph(given, async (graph) => {
        for (const alpha of [undefined, 'hard']) {
          await checkPair(graph, given, [0, 1], { measure: 'katz', alpha });
          const answer = await checkRanking(graph, given, 0, { measure: 'katz', alpha });
          assert.equal(answer.results.length, given.ids.length - 1);
          const degree = given.W[0].filter(Boolean).length;
          const named = 1 / (1 + weight * (alpha ? Math.sqrt(degree) : degree));
          assert.ok(Math.abs(answer.alpha / named - 1) < 2e-12, `${answer.alpha} for ${named}`);
        }
      });
    }
  }
});

test('a small restart keeps its digits', () => {
  const edges = [
    ['q', 'x'],
    ['x', 'x'],
  ];
  const given = model(edges, true);
  return withGraph(given, async (graph) => {
    for (const tolerance of [0, 1e-4]) {
      const options = { measure: 'pagerank', restart: 1e-4, tolerance };
      assert.ok((await checkPair(graph, given, [0, 0], options)).converged);
    }
  });
});

test('a hub in another component costs no digits', () => {
  const near = model([...shapes.clique(3), [2, 3]].map(([a, b]) => [`n${a}`, `n${b}`, 0.1]));
  const star = shapes.star(20_000).map(([a, b]) => [a, b, 1e-6]);
  return withGraph({ edges: [...near.edges, ...star], directed: false }, async (graph) => {
    for (const options of [
      { measure: 'pagerank', restart: 0.15 },
      ...methodsFor(near).map((method) => ({ measure: 'katz', alpha: 2, method })),
    ]) {
      const answer = await checkPair(graph, near, [0, 3], { ...options, tolerance: 1e-11 });
      assert.ok(answer.converged && answer.upper - answer.lower <= 1e-11 * answer.score);
    }
  });
});
