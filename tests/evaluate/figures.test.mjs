import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { openGraph } from 'nearwalk';
import { forGraphs, model, withGraph } from '../measures/support/graphs.mjs';
import { times, transitions } from '../measures/support/times.mjs';
import { evaluateEdges, mean, teams } from './support.mjs';

const linked = (W, i, j) => i !== j && W[i][j] + W[j][i] > 0;

/** Each node's closeness to row `q`, from the definitions. */
const closenesses = {
  random: (W) => W.map(() => 0),
  degree: (W) => W.map((_, j) => W.filter((row) => row[j] > 0).length),
  'common-neighbors': (W, q) =>
    W.map((_, j) => W.filter((_, z) => linked(W, q, z) && linked(W, j, z)).length),
  'truncated-commute': (W, q) => {
    const { scores, closeness } = times(transitions(W), q, { horizon: 4 });
    return scores.map(closeness);
  },
};

/** Recall as the mean over all orders of the ties, and the auc from every pair. */
function denseGrade({ ids, W }, measure, query, targets, k) {
  const q = ids.indexOf(query);
  const closeness = closenesses[measure](W, q);
  const compare = (a, b) => Math.sign(Math.round(1e12 * (closeness[a] - closeness[b])));
  const candidates = [...ids.keys()].filter((j) => j !== q && W[q][j] === 0);
  const right = candidates.filter((j) => targets.includes(ids[j]));
  const wrong = candidates.filter((j) => !right.includes(j));
  const hits = right.map((j) => {
    const [ahead, level] = [1, 0].map((sign) => candidates.filter((i) => compare(i, j) === sign));
    return Math.min(Math.max((k - ahead.length) / level.length, 0), 1);
  });
  return {
    recall: hits.reduce((sum, hit) => sum + hit, 0) / targets.length,
    auc: mean(right.flatMap((j) => wrong.map((i) => (1 + compare(j, i)) / 2))),
  };
}

function part({ edges, directed }) {
  const held = edges.filter(([a, b], at) => at % 3 === 0 && a !== b);
  const training = model(
    edges.filter((edge) => !held.includes(edge)),
    directed,
  );
  const arcs = directed
    ? held
    : held.flatMap(([a, b]) => [
        [a, b],
        [b, a],
      ]);
  const targetsOf = (id) => arcs.filter(([a]) => a === id).map(([, b]) => b);
  const queries = training.ids.filter((id) => targetsOf(id).length > 0);
  return { held, training, targetsOf, queries };
}

const exact = { measures: Object.keys(closenesses), horizon: 4, tolerance: 0, details: true };
const near = (a, b, margin, what) => assert.ok(Math.abs(a - b) <= margin, `${what}: ${a}, ${b}`);

test('recall, and auc once all is listed, equal the dense computation', () =>
  forGraphs({ runs: 24, maxNodes: 18 }, [fc.constantFrom(1, 2, 5, 30)], async (graph, given, k) => {
    if (given.edges.some(([, , weight]) => weight < 1 || weight > 4)) return; // Near ties.
    const { held, training, targetsOf, queries } = part(given);
    const evaluating = graph.evaluate({ ...exact, holdOut: held, k, workers: 1 });
    if (queries.length === 0) return assert.rejects(evaluating, /nothing to predict/);
    const evaluation = await evaluating;
    assert.equal(evaluation.heldOut, held.length);
    for (const { measure, recall, trials } of evaluation.measures) {
      assert.deepEqual(trials.map(({ query }) => query[0]).sort(), queries.toSorted());
      near(recall, mean(trials.map((trial) => trial.recall)), 1e-12, measure);
      for (const { query, targets, ...grade } of trials) {
        assert.deepEqual(targets, targetsOf(query[0]).sort());
        const truth = denseGrade(training, measure, query[0], targets, k);
        near(grade.recall, truth.recall, 1e-12, `${measure} recall`);
        assert.equal(grade.auc === null, Number.isNaN(truth.auc));
        if (k === 30 && grade.auc !== null) near(grade.auc, truth.auc, 1e-12, `${measure} auc`);
      }
    }
  }));

test('below the list, duels estimate the auc without bias', async () => {
  const given = model(teams(40));
  const { held, training, targetsOf, queries } = part(given);
  await withGraph(given, async (graph) => {
    const runs = [];
    for (let seed = 0; seed < 10; seed++) {
      runs.push(await graph.evaluate({ ...exact, holdOut: held, k: 1, seed, workers: 1 }));
    }
    for (const [at, measure] of exact.measures.entries()) {
      const aucs = queries.map((id) => denseGrade(training, measure, id, targetsOf(id), 1).auc);
      const found = mean(runs.map(({ measures }) => measures[at].auc));
      near(found, mean(aucs.filter((auc) => !Number.isNaN(auc))), 0.02, measure);
    }
  });
});

test("the interval is Student's, and repeats of a node do not count as new evidence", async () => {
  const options = { measures: ['jaccard'], details: true };
  const [once] = (await evaluateEdges(teams(200), { ...options, sample: 11 })).measures;
  const squares = once.trials.map(({ recall }) => (recall - once.recall) ** 2);
  const margin = 2.228 * Math.sqrt(mean(squares) / 10);
  near(once.recall - once.recallInterval.lower, margin, 1e-3, 'margin');

  const [often] = (await evaluateEdges(teams(200), { ...options, splits: 30 })).measures;
  const spread = mean(often.trials.map(({ recall }) => (recall - often.recall) ** 2));
  const naive = 1.96 * Math.sqrt(spread / often.trials.length);
  assert.ok(often.recall - often.recallInterval.lower > 1.5 * naive);
});

test('in a two-mode graph the candidates are the other side', async () => {
  const rows = teams(60).map(([a, b]) => `${a},${b}\n`);
  const graph = await openGraph(`user,item\n${rows.join('')}`, {
    twoMode: true,
    header: true,
  });
  const sideOf = (id) => id.split(':')[0];
  const sides = async (type) => {
    const { measures } = await graph.evaluate({ measures: ['hops'], type, details: true });
    const pairs = measures.flatMap(({ trials }) =>
      trials.flatMap(({ query, results }) =>
        results.map(({ node }) => `${sideOf(query[0])} ${sideOf(node)}`),
      ),
    );
    return [...new Set(pairs)].sort();
  };
  assert.deepEqual(await sides(), ['item user', 'user item']);
  assert.deepEqual(await sides('item'), ['user item']);
  graph.close();
});
