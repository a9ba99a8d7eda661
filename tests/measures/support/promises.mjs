/**
 * What every answer promises, checked against a truth: `{ scores, closeness, noise }`, with scores
 * in the order of `ids`, and `noise(score)` the rounding error of the truth itself. With
 * `isTime`, the tolerance must hold on the score too.
 */
import assert from 'node:assert/strict';

function assertInterval({ lower, score, upper }, value, { noise }, name) {
  const shown = `${name}: ${lower} <= ${value} <= ${upper}, estimate ${score}`;
  assert.ok(lower <= score && score <= upper, shown);
  const margin = Number.isFinite(value) ? noise(value) : 0;
  assert.ok(lower <= value + margin && value - margin <= upper, shown);
}

function assertExact(score, value, { noise }) {
  if (score === value) return;
  assert.ok(
    Math.abs(score - value) <= 1e-9 * Math.abs(value) + noise(value),
    `${score} ≠ ${value}`,
  );
}

/** The least and the most that the true closeness can be, given the noise in the score. */
function closenessRange(score, { closeness, noise }) {
  const margin = Number.isFinite(score) ? noise(score) : 0;
  return [closeness(score - margin), closeness(score + margin)].sort((a, b) => a - b);
}

function assertRound({ results, unlisted }, scoreOf, truth) {
  for (const result of results) {
    assert.ok(scoreOf.has(result.node), `${result.node} may not be listed`);
    assertInterval(result, scoreOf.get(result.node), truth, result.node);
  }
  const order = results.map(({ score }) => truth.closeness(score));
  assert.deepEqual(
    order,
    order.toSorted((a, b) => b - a),
  );
  const left = new Map(scoreOf);
  for (const { node } of results) assert.ok(left.delete(node), `${node} is listed twice`);
  const closestLeft = Math.max(0, ...[...left.values()].map((s) => closenessRange(s, truth)[0]));
  assert.ok(closestLeft <= Math.max(truth.closeness(unlisted), 0), `unlisted: ${unlisted}`);
  return closestLeft;
}

/** `allowed(i)` says whether row i may be listed: never the query. */
export function assertRanking(answer, truth, { ids, allowed, k = 10, within }) {
  const scoreOf = new Map(ids.flatMap((id, i) => (allowed(i) ? [[id, truth.scores[i]]] : [])));
  for (const round of answer.trace?.rounds ?? []) assertRound(round, scoreOf, truth);
  const closestLeft = assertRound(answer, scoreOf, truth);
  assert.ok(answer.results.length <= k);
  if (!answer.converged) return;

  const floor = within === undefined ? 0 : Math.max(truth.closeness(within), 0);
  if (answer.results.length < k) {
    assert.ok(closestLeft === 0 || closestLeft < floor, 'a short list leaves a node out');
  }
  for (const { node, score } of answer.results) {
    const [, most] = closenessRange(scoreOf.get(node), truth);
    assert.ok(most > 0, `${node} is not close at all`);
    assert.ok(floor <= (1 + answer.tolerance + 1e-9) * most, `${node} is out of range`);
    assert.ok(closestLeft <= (1 + answer.tolerance + 1e-9) * most, `a closer node than ${node}`);
    if (truth.isTime) {
      const ceiling = truth.closeness(0);
      const longest = (1 + answer.tolerance + 1e-9) * (ceiling - closestLeft);
      assert.ok(ceiling - most <= longest, `a shorter time than that of ${node}`);
    }
    if (answer.tolerance === 0) assertExact(score, scoreOf.get(node), truth);
  }
  if (answer.precision !== undefined) assertPrecise(answer, scoreOf, truth);
}

/** Each interval is within the precision of the truth, and so is the order of the list. */
function assertPrecise({ results, precision }, scoreOf, truth) {
  const factor = 1 + precision + 1e-12;
  const ranges = results.map(({ node }) => closenessRange(scoreOf.get(node), truth));
  for (const [i, { node, lower, upper }] of results.entries()) {
    const [score, most] = [scoreOf.get(node), ranges[i][1]];
    const size = truth.isTime ? Math.min(score, most) : score;
    assert.ok(upper - lower <= precision * (size + truth.noise(score)), `${node} is too vague`);
    for (const [least] of ranges.slice(i + 1)) assert.ok(least <= factor * most, `after ${node}`);
  }
}

export function assertPair(answer, truth, target) {
  const value = truth.scores[target];
  for (const round of [...(answer.trace?.rounds ?? []), answer]) {
    assertInterval(round, value, truth, 'pair');
  }
  if (!answer.converged || answer.lower === answer.upper) return;
  if (answer.tolerance === 0) assertExact(answer.score, value, truth);
  else assert.ok(answer.upper - answer.lower <= answer.tolerance * Math.abs(answer.score));
}
