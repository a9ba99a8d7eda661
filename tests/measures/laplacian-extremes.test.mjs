/** The ends of the weights' and the options' ranges, against exact arithmetic. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { checkProperty } from '../support/seed.mjs';
import { model, shapes, withGraph } from './support/graphs.mjs';
import { exactLaplacianTruths, provedMethods } from './support/laplacian.mjs';
import { assertPair, assertRanking } from './support/promises.mjs';

const oneOf = (...values) => fc.noBias(fc.constantFrom(...values));
const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const powers = (min, max) =>
  fc.tuple(oneOf(1, 1.1, 3, 7.3), between(min, max)).map(([digits, power]) => digits * 10 ** power);

/** In the first four, the weights are near enough to each other for every answer to converge. */
const weightings = {
  even: fc.constant(1),
  least: powers(-99, -98),
  greatest: powers(97, 98),
  nearlyEven: oneOf(1, 1 + 2 ** -52, 1 - 2 ** -53),
  apart: powers(-10, 10),
  anywhere: powers(-99, 98),
  ends: oneOf(1e-100, 1, 1e100),
};
const isAlike = (weighting) => Object.keys(weightings).indexOf(weighting) < 4;

const questions = fc.record({
  from: between(0, 99),
  to: between(0, 99),
  tolerance: oneOf(0, Number.MIN_VALUE, 1e-15, 1e-12, 1e-4, 1, 1000),
  k: oneOf(1, 2, 1000),
  within: oneOf(undefined, undefined, 0, 1e-300, 0.5, 1e300),
});

const roundsOf = (answer) => [...answer.trace.rounds, answer];

async function checkMeasure(graph, { ids }, measure, truth, question, mustConverge) {
  const { from, to, tolerance, k, within } = question;
  const options = { measure, tolerance, trace: true };
  for (const method of provedMethods(measure)) {
    const answer = await graph.between(ids[from], ids[to], { ...options, method });
    assertPair(answer, truth, to);
    for (const round of roundsOf(answer)) assert.ok(truth.holds(to, round), `${measure} ${method}`);
    if (mustConverge) assert.ok(answer.converged, `${measure} by ${method}`);
  }
  if (measure === 'hitting') return;
  const answer = await graph.nearest(ids[from], { ...options, k, within });
  assertRanking(answer, truth, { ids, allowed: (i) => i !== from, k, within });
  for (const result of roundsOf(answer).flatMap(({ results }) => results)) {
    assert.ok(truth.holds(ids.indexOf(result.node), result), `${measure} of ${result.node}`);
  }
  if (mustConverge) assert.ok(answer.converged, `the ranking by ${measure}`);
}

for (const [weighting, weight] of Object.entries(weightings)) {
  test(`bounds hold exactly at every round, with weights that are ${weighting}`, () => {
    const edge = fc.tuple(between(0, 6), between(0, 6), weight);
    const property = fc.asyncProperty(
      fc.noBias(fc.array(edge, { minLength: 2, maxLength: 12 })),
      fc.array(questions, { minLength: 3, maxLength: 3 }),
      (edges, asked) => {
        const given = model(edges);
        return withGraph(given, async (graph) => {
          for (const question of asked) {
            const [from, to] = [question.from % given.ids.length, question.to % given.ids.length];
            const isReachable = question.tolerance === 0 || question.tolerance >= 1e-12;
            for (const [measure, truth] of Object.entries(exactLaplacianTruths(given, from))) {
              // A similarity may be 0, or so near it that it has no digits.
              const isTime = !['cosine', 'diffusion'].includes(measure);
              const mustConverge = isAlike(weighting) && isReachable && isTime;
              await checkMeasure(
                graph,
                given,
                measure,
                truth,
                { ...question, from, to },
                mustConverge,
              );
            }
          }
        });
      },
    );
    return checkProperty(property, { runs: 4 });
  });
}

test('a weighted hub in another component costs no digits', () => {
  const paw = model([...shapes.clique(3), [2, 3]]);
  const hub = shapes.star(20_000).map(([, leaf]) => ['hub', `leaf ${leaf}`, 1e90 + leaf * 1e85]);
  return withGraph({ edges: [...paw.edges, ...hub], directed: false }, async (graph) => {
    for (const [measure, truth] of Object.entries(exactLaplacianTruths(paw, 0))) {
      await checkMeasure(
        graph,
        paw,
        measure,
        truth,
        { from: 0, to: 3, tolerance: 1e-12, k: 2 },
        true,
      );
    }
  });
});
