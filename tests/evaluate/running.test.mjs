import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { openGraph } from 'nearwalk';
import { evaluateEdges, teams, withoutTimes } from './support.mjs';

const edges = teams(120);
const graph = await openGraph(edges);
after(() => graph.close());

test('the figures depend on the seed, not on the workers or the order of the file', async () => {
  const options = { splits: 2, sample: 40, details: true };
  const alone = withoutTimes(await graph.evaluate({ ...options, workers: 1 }));
  assert.deepEqual(withoutTimes(await graph.evaluate({ ...options, workers: 3 })), alone);
  const turned = edges.map(([a, b]) => [b, a]).reverse();
  assert.deepEqual(withoutTimes(await evaluateEdges(turned, options)), alone);
  const other = await graph.evaluate({ ...options, measures: ['truncated-commute'], seed: 9 });
  assert.notEqual(other.measures[0].recall, alone.measures[0].recall);
  assert.equal(alone.queries, 80);
  assert.ok(Math.abs(alone.heldOut / 2 / edges.length - 0.3) < 0.06);
});

test('measures come with their options, and the baselines follow', async () => {
  const { measures, best } = await graph.evaluate({
    measures: [{ measure: 'truncated-commute', horizon: 3 }, 'truncated-commute', 'hops', 'hops'],
    horizon: 6,
  });
  const labels = measures.map(({ label }) => label);
  const commute = 'truncated-commute:horizon=';
  assert.deepEqual(labels, [`${commute}3`, `${commute}6`, 'hops', 'degree', 'random']);
  assert.deepEqual(measures[0].options, { horizon: 3 });
  const winner = measures[labels.indexOf(best)];
  assert.ok(measures.every(({ recall }) => recall <= winner.recall));
  assert.ok(winner.auc > 0.8 && measures[4].auc === 0.5);
  assert.ok(measures[4].baseline && measures[4].behind.lower > 0.3);
});

test('progress counts up, and an abort leaves the graph usable', async () => {
  const seen = [];
  await graph.evaluate({ measures: ['jaccard'], onProgress: (progress) => seen.push(progress) });
  assert.ok(seen.every(({ done }, at) => at === 0 || done > seen[at - 1].done));
  assert.equal(seen.at(-1).done, seen.at(-1).total);
  assert.equal(seen.find(({ answer }) => answer).answer.measures.length, 1);

  for (const limit of [0, 1]) {
    const stop = new AbortController();
    const onProgress = ({ done }) => done >= limit && stop.abort('enough');
    const running = graph.evaluate({ splits: 20, signal: stop.signal, onProgress });
    await assert.rejects(running, (reason) => reason === 'enough');
  }
  assert.equal((await graph.nearest('p5')).results.length, 10);
});

test('an edit on the way does not reach an evaluation that has begun', async () => {
  const options = { measures: ['truncated-commute'], splits: 3, sample: 50 };
  const before = withoutTimes(await graph.evaluate(options));
  const running = graph.evaluate(options);
  const { undo } = await graph.edit({ remove: edges.slice(0, 100) });
  assert.deepEqual(withoutTimes(await running), before);
  await graph.edit(undo);
});

test('bad options are refused with their cause', async () => {
  const cases = [
    [{ measures: ['nope'] }, 'bad-option', /"measure" must be one of/],
    [{ measures: 'hops' }, 'bad-option', /a list of measures/],
    [{ measures: [{ measure: 'hops', horizon: 3 }] }, 'unknown-option', /no option "horizon"/],
    [{ holdOut: 30 }, 'bad-option', /"holdOut" must be a number from/],
    [{ holdOut: [['p5', 'p5']] }, 'bad-option', /no edge from "p5" to "p5"/],
    [{ holdOut: [edges[0]], splits: 2 }, 'bad-option', /only one way/],
    [{ holdOut: [] }, 'bad-option', /nothing to predict/],
    [{ type: 'paper' }, 'bad-option', /no node has a type/],
    [{ task: 'nope' }, 'bad-option', /"task" must be one of links/],
    [{ folds: 2 }, 'unknown-option', /no option "folds"/],
  ];
  for (const [options, code, message] of cases) {
    await assert.rejects(graph.evaluate(options), { code, message });
  }
});
