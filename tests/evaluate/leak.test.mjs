import assert from 'node:assert/strict';
import { test } from 'node:test';
import { measures } from 'nearwalk';
import { testSeed } from '../support/seed.mjs';
import { evaluateEdges, randomFrom, teams } from './support.mjs';

/** Whatever might derive from the whole graph is at its default: alpha, the seed, the numbering. */
const names = Object.keys(measures).filter((name) => measures[name].ranking.length > 0);

for (const directed of [false, true]) {
  test(`other held-out edges change no score and no weight, ${directed ? '' : 'un'}directed`, async () => {
    const random = randomFrom(testSeed(3));
    const all = teams(90, testSeed(7)).map(([a, b]) => [a, b, 0.1 + random()]);
    const training = all.filter((_, at) => at % 4 > 0);
    const held = all.filter((_, at) => at % 4 === 0);
    // The same nodes now have heavy edges to one new hub, and those come first in the file.
    const ends = new Set(held.flatMap((edge) => edge.slice(0, 2)));
    const others = [...ends].map((node) => [node, 'hub', 1000]);

    const chosen = names.filter((name) => !(directed && measures[name].needsUndirected));
    const run = (edges, holdOut) =>
      evaluateEdges(edges, { measures: chosen, holdOut, details: true, workers: 1 }, directed);
    const first = await run([...training, ...held], held);
    const second = await run([...others, ...training.toReversed()], others);

    for (const [at, { measure, trials, weights }] of first.measures.entries()) {
      const again = new Map(second.measures[at].trials.map((one) => [one.query[0], one.results]));
      assert.ok(trials.length > 30);
      for (const { query, results } of trials)
        assert.deepEqual(again.get(query[0]), results, measure);
      assert.deepEqual(second.measures[at].weights, weights);
      assert.equal(weights !== undefined, measure === 'learned');
    }
    assert.ok(first.measures[0].recall > 0.2 && second.measures[0].recall === 0);
  });
}
