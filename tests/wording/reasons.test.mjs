/** A reason must be true of the file: of its directions, its self loops and its units. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { openGraph } from 'nearwalk';
import { forGraphs } from '../measures/support/graphs.mjs';
import { nearwalk } from '../support/cli.mjs';
import { onReusedThread } from '../support/reused-threads.mjs';
import { importSource } from '../support/source.mjs';

const { describeCeiling, describeExplanation } = await importSource(
  'wasm/contract/wording/reasons.ts',
);

async function say(source, options, [a, b], measure) {
  const graph = await onReusedThread(openGraph, source, options);
  try {
    return describeExplanation(await graph.explain(a, b, { measure }), graph.summary);
  } finally {
    graph.close();
  }
}

function denseHops(W, from, to) {
  const hops = new Map([[from, 0]]);
  for (const [i, count] of hops) {
    for (const j of W.keys()) if (W[i][j] > 0 && !hops.has(j)) hops.set(j, count + 1);
  }
  return hops.get(to) ?? Infinity;
}

test('the ways out and back are those of a plain search, whatever the measure', () =>
  forGraphs({ runs: 15, maxNodes: 8 }, [fc.nat(), fc.nat()], async (graph, given, ...picks) => {
    const { ids, W, directed } = given;
    const [a, b] = picks.map((pick) => pick % ids.length);
    const way = (from, to) => ({ hops: denseHops(W, from, to), direct: W[from][to] });
    const { ways } = await graph.explain(ids[a], ids[b], { measure: 'affinity' });
    assert.deepEqual(ways, directed ? { out: way(a, b), back: way(b, a) } : undefined);
  }));

test('on a directed graph a reason says which way the arcs lead', async () => {
  const arcs = 'a b 1\nb c 1\nd c 1\nc e 3\ne c 5\n';
  for (const [pair, measure, expected] of [
    ['ac', 'pagerank', /^They are 2 hops apart;/],
    ['ac', 'truncated-commute', /^A path of 2 hops leads from a to c, but none leads back;/],
    ['ca', 'truncated-commute', /^No path leads from c to a, but one of 2 hops leads back;/],
    ['ad', 'affinity', /^They are 3 hops apart if directions are ignored;/],
    ['bd', 'jaccard', /^No path leads from b to d or back; both are tied to c\.$/],
    ['ba', 'affinity', /^A direct tie of weight 1 from a to b carries/],
    ['ce', 'affinity', /^A direct tie each way of weight 3 and 5 carries/],
    ['ce', 'pagerank', /^A direct tie of weight 3 carries all/],
    ['ce', 'truncated-hitting-to', /^A direct tie of weight 5 from e to c carries all/],
  ]) {
    assert.match(await say(arcs, { directed: true }, pair, measure), expected);
  }
});

test('a self loop is no neighbour', async () => {
  assert.match(
    await say('a a 9\na b 1\nb c 1\n', {}, 'ac', 'affinity'),
    /^They are 2 hops apart; the self loop of a carries 54%; the rest goes through b\.$/,
  );
});

test('a weight is given in the units of the file', async () => {
  const roads = 'from,to,km\na,b,10\n';
  const lengths = { distances: true, directed: false };
  assert.match(await say(roads, lengths, 'ab'), /tie of length 10 carries/);
  assert.match(await say(`${roads}a,b,40\n`, lengths, 'ab'), /tie of effective length 8 carries/);
  assert.match(
    await say(`${roads}b,a,49\n`, { ...lengths, directed: true }, 'ab', 'affinity'),
    /each way of length 10 and 49 carries/,
  );
  const { stdout } = nearwalk(['nearest', '-', 'a', '--distances', '--graphml'], 'a b 49\n');
  assert.match(stdout, /<key id="length" for="edge".*<data key="length">49</s);
  assert.doesNotMatch(await say('title,authors\nMaps,Ann\n', {}, ['Ann', 'Maps']), /weight/);
});

test('only a path that is too long is beyond the horizon', () => {
  const titleOf = (measure, hops) => describeCeiling(measure, { horizon: 4 }, hops).title;
  assert.equal(titleOf('truncated-commute', [4]), 'Beyond the horizon');
  assert.equal(titleOf('truncated-commute', [Infinity, 3]), 'Almost no walk arrives');
  assert.equal(titleOf('discounted-commute', [40]), 'Almost no walk arrives');
  assert.equal(titleOf('truncated-hitting-to', [1, Infinity]), 'No path back');
  const args = ['between', '-', 'b', 'a', '--directed', '--measure', 'truncated-hitting-from'];
  assert.match(nearwalk(args, 'a b\n').stdout, /^No path this way/m);
});
