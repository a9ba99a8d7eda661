/** Queries that repeat nodes, or weigh them very unequally, against exact fractions. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { exact, sum } from './support/exact.mjs';
import { forGraphs, model, shapes, withGraph } from './support/graphs.mjs';
import { exactScores } from './support/paths-exact.mjs';
import { assertExactPair, assertExactRanking, exactTimes } from './support/times-exact.mjs';

const pick = (...values) => fc.noBias(fc.constantFrom(...values));

/** One to three runs of the same member. The weights of one query share a range. */
const runs = pick([1], [0.1, 0.7, 3], [1e-290, 1e-17, 1], [1e308, 3e300], [5e-324, 1e-310]).chain(
  (weights) =>
    fc.array(fc.tuple(fc.noBias(fc.nat(99)), pick(...weights), pick(1, 3, 2000, 7001)), {
      minLength: 1,
      maxLength: 3,
    }),
);

/** The query, and the exact share of each row in it. */
function queryOf({ ids }, chosen) {
  const total = sum(chosen.map(([, weight, times]) => exact(weight).times(times)));
  const shares = new Map();
  for (const [at, weight, times] of chosen) {
    const share = exact(weight).times(times).over(total);
    shares.set(at % ids.length, share.plus(shares.get(at % ids.length) ?? 0).reduced());
  }
  const query = chosen.flatMap(([at, weight, times]) =>
    Array(times).fill({ node: ids[at % ids.length], weight }),
  );
  return { query, shares, others: [...ids.keys()].filter((j) => !shares.has(j)) };
}

test('a node that is named many times is that node alone, to the last digit', () =>
  withGraph(model([['a', 'b']]), async (graph) => {
    for (const measure of ['truncated-commute', 'katz', 'pagerank', 'affinity', 'resistance']) {
      const ask = async (a) => [
        (await graph.nearest(a, { measure })).results,
        (await graph.between(a, 'b', { measure })).upper,
        (await graph.between('b', a, { measure })).lower,
      ];
      assert.deepEqual(await ask(Array(2000).fill('a')), await ask('a'), measure);
    }
  }));

test('the names of a node and of its merged duplicate add up to one share', () =>
  withGraph(model(shapes.path(6)), async (graph) => {
    await graph.edit({ merge: [[0, 3]] });
    const split = { 0: 0.25, 3: 0.5, 5: 0.125 };
    const whole = { 0: 0.75, 5: 0.125 };
    for (const measure of ['truncated-commute', 'katz', 'pagerank', 'affinity', 'resistance']) {
      const options = { measure, cache: false };
      const ask = async (a) => [
        (await graph.nearest(a, options)).results,
        (await graph.between(a, 2, options)).upper,
        (await graph.between(2, a, options)).lower,
      ];
      assert.deepEqual(await ask(split), await ask(whole), measure);
      assert.deepEqual(await ask(['0', '3']), await ask('0'), measure);
    }
  }));

test('a share that underflows at the far side of a PageRank pair is still within bounds', () => {
  const given = model([
    ['a', 'b', 1e-100],
    ['b', 'c', 1e-100],
    ['x', 'y', 1],
  ]);
  const options = { measure: 'pagerank', restart: 0.5 };
  return withGraph(given, async (graph) => {
    const { query, shares } = queryOf(given, [
      [2, 1e-290, 1],
      [3, 1, 1],
    ]);
    const truth = exactScores(given, [1, 0, 0, 0, 0], options)[2].times(shares.get(2));
    assert.ok(truth.isWithin(await graph.between('a', query, options)));
  });
});

test('the bounds on times hold for such queries', () => {
  const length = pick({ horizon: 3 }, { horizon: 10 }, { discount: 0.5 });
  const way = pick('hitting-from', 'hitting-to', 'commute');
  const drawn = [runs, length, way];
  return forGraphs({ runs: 15, maxNodes: 4 }, drawn, async (graph, given, chosen, length, way) => {
    const { ids, W } = given;
    const { query, shares, others } = queryOf(given, chosen);
    const measure = `${'horizon' in length ? 'truncated' : 'discounted'}-${way}`;
    const truth = exactTimes(W, shares, { measure, ...length });
    for (const method of ['push', 'exact']) {
      const options = { measure, method, ...length, tolerance: 0, trace: true };
      const answer = await graph.nearest(query, options);
      assertExactRanking(answer, truth, { ids, allowed: others, k: 10 });
      for (const j of others.slice(0, 1)) {
        assertExactPair(await graph.between(query, ids[j], options), truth, j);
      }
    }
  });
});

test('so do those on Katz, PageRank and affinity, with the set on either side of a pair', () => {
  const asked = pick(
    { measure: 'katz' },
    { measure: 'pagerank', restart: 0.25 },
    { measure: 'affinity', restart: 0.5, novelty: 1 },
  );
  return forGraphs({ runs: 20, maxNodes: 4 }, [runs, asked], async (graph, given, chosen, how) => {
    const { ids } = given;
    const { query, shares, others } = queryOf(given, chosen);
    const options = { ...how, tolerance: 0 };
    const { results, unlisted, alpha } = await graph.nearest(query, options);
    const scoresFrom = (shareOf) =>
      exactScores(given, Array.from(ids.keys(), shareOf), { ...how, alpha });
    const scores = scoresFrom((j) => shares.get(j) ?? 0);
    for (const j of others) {
      const bounds = results.find(({ node }) => node === ids[j]) ?? { lower: 0, upper: unlisted };
      assert.ok(scores[j].isWithin(bounds), `${ids[j]} in the ranking`);
    }
    assert.ok(scores[0].isWithin(await graph.between(query, ids[0], options)), 'from the set');
    const back = scoresFrom((j) => Number(j === 0));
    const mean = sum([...shares].map(([j, share]) => share.times(back[j])));
    assert.ok(mean.isWithin(await graph.between(ids[0], query, options)), 'to the set');
  });
});

test('a share that underflows once affinity has scaled it by degree is still within bounds', () => {
  const given = model([
    ['hub', 'x', 1e100],
    ['faint', 'y', 1e-100],
  ]);
  const options = { measure: 'affinity', restart: 0.5, novelty: 1 };
  return withGraph(given, async (graph) => {
    const { query, shares } = queryOf(given, [
      [0, 1, 1],
      [2, 1e-290, 1],
    ]);
    const [, , , truth] = exactScores(given, [shares.get(0), 0, shares.get(2), 0], options);
    const { results, unlisted } = await graph.nearest(query, options);
    const listed = results.find(({ node }) => node === 'y');
    assert.ok(truth.isWithin(listed ?? { lower: 0, upper: unlisted }));
    assert.ok(truth.isWithin(await graph.between(query, 'y', options)));
  });
});
