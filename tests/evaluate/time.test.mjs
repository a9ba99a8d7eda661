import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openGraph } from 'nearwalk';
import { teams, withoutTimes } from './support.mjs';

async function evaluateRows(rows, options) {
  const text = ['source,target,time', ...rows].join('\n');
  const graph = await openGraph(text, { columns: { time: 'time' } });
  try {
    return await graph.evaluate({ measures: ['adamic-adar'], details: true, ...options });
  } finally {
    graph.close();
  }
}

const edges = teams(80);
const dated = edges.map(([a, b], at) => [a, b, `${2000 + (at % 10)}-01-01`]);
const late = dated.filter((_, at) => at % 10 >= 7);

test('given times, the latest edges are held out, and a year is not parted', async () => {
  // An edge dates from its first row, whichever way round the others are.
  const repeats = [[edges[0][1], edges[0][0], '2030-01-01']];
  const { by, ...byTime } = withoutTimes(
    await evaluateRows([...repeats, ...dated], { holdOut: 0.27 }),
  );
  const { by: _, ...byList } = withoutTimes(await evaluateRows(dated, { holdOut: late }));
  assert.equal(by, 'time');
  assert.equal(byTime.heldOut, late.length);
  assert.deepEqual(byTime, byList);
  assert.equal((await evaluateRows(dated, { by: 'random', splits: 2 })).by, 'random');
});

test('times that tell nothing are refused', async () => {
  const once = edges.map(([a, b]) => [a, b, 2020]);
  await assert.rejects(evaluateRows(once), /all have the same time/);
  await assert.rejects(evaluateRows(dated, { splits: 2 }), /only one way/);
  const graph = await openGraph(edges);
  await assert.rejects(graph.evaluate({ by: 'time' }), /have no times/);
  graph.close();
});
