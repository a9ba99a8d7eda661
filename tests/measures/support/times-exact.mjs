/** Hitting and commute times in fractions, and the promises of an answer checked without rounding. */
import assert from 'node:assert/strict';
import { exact, Fraction, solve, sum } from './exact.mjs';

/** Powers of a matrix are rounded down to this many binary places, far below any double. */
const PLACES = 6000n;

/** The chain in which the nodes of `shares` (row -> share) are one, in the row of the first. */
function chain(W, shares) {
  const [first] = shares.keys();
  const P = W.map((row, i) =>
    row.some((weight) => weight > 0)
      ? row.map((weight) => exact(weight).over(sum(row)))
      : row.map((_, j) => exact(Number(i === j))),
  );
  const mean = P.map((_, j) => sum([...shares].map(([i, share]) => P[i][j].times(share))));
  return P.map((own, i) => {
    const row = i === first ? mean : own;
    const inward = sum([...shares.keys()].map((j) => row[j]));
    return row.map((p, j) => (j === first ? inward : shares.has(j) ? exact(0) : p));
  });
}

const dot = (row, column) => row.reduce((total, x, k) => total + x * column(k), 0n) >> PLACES;

/** c = P c with c = u at the target, for u up to the horizon. Two extra entries hold u and 1. */
function truncatedColumn(P, target, horizon) {
  const [size, one] = [P.length, 1n << PLACES];
  const counter = [...P.map(() => 0n), one, one];
  let power = [
    ...P.map((row, i) =>
      i === target ? counter : [...row.map((p) => (p.numerator << PLACES) / p.denominator), 0n, 0n],
    ),
    counter,
    counter.with(size, 0n),
  ];
  let column = counter.with(size, 0n);
  for (let left = horizon; left > 0; left >>= 1) {
    const [A, before] = [power, column];
    if (left & 1) column = A.map((row) => dot(row, (k) => before[k]));
    if (left > 1) power = A.map((row) => row.map((_, j) => dot(row, (k) => A[k][j])));
  }
  return column.slice(0, size).map((value) => new Fraction(value, one));
}

/** c = discount P c, with c = `ceiling` at the target. */
function discountedColumn(P, target, discount, ceiling) {
  const matrix = P.map((row, i) =>
    row.map((p, j) => exact(Number(i === j)).minus(i === target ? 0 : p.times(discount))),
  );
  return solve(
    matrix,
    P.map((_, i) => [i === target ? ceiling : 0]),
  ).flat();
}

/** Every node's closeness to the query of `shares`, and the ceiling that it is taken from. */
export function exactTimes(W, shares, { measure, horizon, discount }) {
  const P = chain(W, shares);
  const [q] = shares.keys();
  const truncated = measure.startsWith('truncated');
  const oneWay = truncated ? exact(horizon) : exact(1).over(exact(1).minus(discount));
  const column = (target) =>
    truncated ? truncatedColumn(P, target, horizon) : discountedColumn(P, target, discount, oneWay);
  const ways = [];
  if (!measure.endsWith('-to')) ways.push(P.map((_, j) => column(j)[q]));
  if (!measure.endsWith('-from')) ways.push(column(q));
  const add = (a, b) =>
    new Fraction(
      a.numerator * b.denominator + b.numerator * a.denominator,
      a.denominator * b.denominator,
    );
  return {
    ceiling: oneWay.times(ways.length),
    closeness: P.map((_, j) => ways.map((way) => way[j]).reduce(add)),
  };
}

const scoreOf = ({ ceiling, closeness }, j) => ceiling.minus(closeness[j]);
const promised = ({ tolerance }) => tolerance || 1e-9;

function assertInterval(bounds, score) {
  const { lower, upper } = bounds;
  assert.ok(score.isWithin(bounds), `${score.toNumber()} is outside [${lower}, ${upper}]`);
}

export function assertExactPair(answer, truth, target) {
  for (const round of [...answer.trace.rounds, answer]) {
    assertInterval(round, scoreOf(truth, target));
  }
  if (answer.converged) assert.ok(answer.upper - answer.lower <= promised(answer) * answer.score);
}

/** `allowed` holds the rows that may be listed. */
export function assertExactRanking(answer, truth, { ids, allowed, k }) {
  const scores = truth.closeness.map((_, j) => scoreOf(truth, j));
  const rowsOf = (results) => results.map(({ node }) => ids.indexOf(node));
  const leftOut = (results) => allowed.filter((j) => !rowsOf(results).includes(j));
  for (const { results, unlisted } of [...answer.trace.rounds, answer]) {
    for (const result of results) assertInterval(result, scores[ids.indexOf(result.node)]);
    for (const j of leftOut(results)) assert.ok(scores[j].compare(unlisted) >= 0, 'unlisted');
  }
  if (!answer.converged) return;

  const factor = exact(promised(answer)).plus(1);
  for (const i of rowsOf(answer.results)) {
    assert.ok(allowed.includes(i) && truth.closeness[i].compare(0) > 0, `${ids[i]} is listed`);
    for (const j of leftOut(answer.results)) {
      const message = `${ids[j]} is left out for ${ids[i]}`;
      assert.ok(truth.closeness[j].compare(truth.closeness[i].times(factor)) <= 0, message);
      assert.ok(scores[j].times(factor).compare(scores[i]) >= 0, message);
    }
  }
  for (const j of answer.results.length < k ? leftOut(answer.results) : []) {
    assert.equal(truth.closeness[j].compare(0), 0, `a short list leaves ${ids[j]} out`);
  }
  for (const { lower, score, upper } of answer.tolerance === 0 ? answer.results : []) {
    assert.ok(upper - lower <= 1e-9 * score);
  }
  for (const { node, lower, upper } of answer.precision ? answer.results : []) {
    const width = exact(upper).minus(lower);
    for (const size of [truth.closeness, scores].map((values) => values[ids.indexOf(node)])) {
      assert.ok(width.compare(size.times(answer.precision)) <= 0, `${node} is too vague`);
    }
  }
}
