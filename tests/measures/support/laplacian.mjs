/**
 * L⁺ by dense elimination: in 300-bit fixed point, which is quick and has no error worth a margin,
 * and in fractions, for a few nodes with weights of any size.
 */
import { measures } from 'nearwalk';
import { exact, sum as exactSum, inverse } from './exact.mjs';

const BITS = 300n;
const ONE = 1n << BITS;
const fixed = (value) => BigInt(value * 2 ** 100) << (BITS - 100n);
const real = (value) => Number(value / (1n << 100n)) / 2 ** 200;
const times = (a, b) => (a * b) >> BITS;
const sum = (values) => values.reduce((a, b) => a + b, 0n);

function componentOf(W, node) {
  const found = new Set([node]);
  for (const i of found) for (const j of W.keys()) if (W[i][j] > 0) found.add(j);
  return [...found];
}

function invert(matrix) {
  const rows = matrix.map((row, i) => [...row, ...row.map((_, j) => (i === j ? ONE : 0n))]);
  for (const i of rows.keys()) {
    const pivot = rows[i].map((value) => (value << BITS) / rows[i][i]);
    for (const [j, row] of rows.entries()) {
      rows[j] = j === i ? pivot : row.map((value, k) => value - times(row[i], pivot[k]));
    }
  }
  return rows.map((row) => row.slice(rows.length));
}

/** Every measure from row `query`, in the form that promises.mjs checks against. */
export function laplacianTruths({ W }, query) {
  const nodes = componentOf(W, query);
  const inner = nodes.map((i) => nodes.map((j) => fixed(W[i][j])));
  const d = inner.map(sum);
  const even = ONE / BigInt(nodes.length);
  const shifted = inner.map((row, i) => row.map((w, j) => (i === j ? d[i] : 0n) - w + even));
  const plus = invert(shifted).map((row) => row.map((value) => value - even));
  const [column] = plus;
  const resistance = (j) => column[0] + plus[j][j] - 2n * column[j];
  const hitting = (j) =>
    sum(d.map((weight, i) => times(weight, column[i] - column[j] - plus[j][i] + plus[j][j])));
  const cosine = (j) =>
    j === 0 ? 1 : real(column[j]) / Math.sqrt(real(column[0]) * real(plus[j][j]));

  const truth = (score, outside) => ({
    scores: W.map((_, node) => (nodes.includes(node) ? score(nodes.indexOf(node)) : outside)),
    closeness: (value) => (outside === 0 ? value : 1 / Math.max(value, 0)),
    noise: (value) => 4 * Number.EPSILON * Math.abs(value) + 1e-50,
  });
  return {
    resistance: truth((j) => real(resistance(j)), Infinity),
    commute: truth((j) => real(times(sum(d), resistance(j))), Infinity),
    hitting: truth((j) => real(hitting(j)), Infinity),
    cosine: truth(cosine, 0),
    diffusion: truth((j) => real(times(d[0] + d[j], column[j])), 0),
  };
}

const signedSquare = (value) => value.times(value).times(value.compare(0));

/** A cosine is irrational, so it is compared by its square. */
function exactCosine(entry, first, second) {
  const square = signedSquare(entry).over(first.times(second));
  return {
    isWithin: ({ lower, upper }) =>
      square.isWithin({ lower: signedSquare(exact(lower)), upper: signedSquare(exact(upper)) }),
    toNumber: () => entry.toNumber() / (Math.sqrt(first.toNumber()) * Math.sqrt(second.toNumber())),
  };
}

/** As `laplacianTruths`, with `holds(row, bounds)` to check an interval with no margin at all. */
export function exactLaplacianTruths({ W }, query) {
  const nodes = componentOf(W, query);
  const d = nodes.map((i) => exactSum(W[i]));
  // (L + 11ᵀ)⁻¹ = L⁺ + 11ᵀ / n²
  const shifted = nodes.map((a, i) =>
    nodes.map((b, j) =>
      exact(i === j ? d[i] : 0)
        .minus(W[a][b])
        .plus(1),
    ),
  );
  const G = inverse(shifted);
  const plus = (i, j) => G[i][j].minus(exact(1).over(nodes.length ** 2));
  const drop = (i, j) => G[0][i].minus(G[0][j]).minus(G[j][i]).plus(G[j][j]);

  function truth(score, outside) {
    const values = W.map((_, node) => (nodes.includes(node) ? score(nodes.indexOf(node)) : null));
    return {
      scores: values.map((value) => value?.toNumber() ?? outside),
      closeness: (value) => (outside === 0 ? value : 1 / Math.max(value, 0)),
      noise: (value) => 4 * Number.EPSILON * Math.abs(value),
      holds: (row, bounds) =>
        values[row]?.isWithin(bounds) ?? (bounds.lower === outside && bounds.upper === outside),
    };
  }
  const cosine = (j) => (j === 0 ? exact(1) : exactCosine(plus(0, j), plus(0, 0), plus(j, j)));
  return {
    resistance: truth((j) => drop(0, j), Infinity),
    commute: truth((j) => drop(0, j).times(exactSum(d)), Infinity),
    hitting: truth((j) => exactSum(d.map((weight, i) => weight.times(drop(i, j)))), Infinity),
    cosine: truth(cosine, 0),
    diffusion: truth((j) => plus(0, j).times(d[0].plus(d[j])), 0),
  };
}

/** Jacobi's rotations, in place. Row i of the result is the eigenvector of the value at (i, i). */
function diagonalize(A) {
  const V = A.map((row, i) => row.map((_, j) => Number(i === j)));
  for (let sweep = 0; sweep < 20; sweep++) {
    for (const p of A.keys()) {
      for (let q = 0; q < p; q++) {
        const angle = Math.atan((2 * A[p][q]) / (A[p][p] - A[q][q])) / 2 || 0;
        const [c, s] = [Math.cos(angle), Math.sin(angle)];
        const turn = (x, y) => [c * x + s * y, c * y - s * x];
        for (const row of A) [row[p], row[q]] = turn(row[p], row[q]);
        for (const M of [A, V])
          for (const k of A.keys()) [M[p][k], M[q][k]] = turn(M[p][k], M[q][k]);
      }
    }
  }
  return V;
}

/** Undefined where the last eigenvalue kept is about the next one, since the score then is too. */
export function spectralDistances({ W }, query, dimensions) {
  const nodes = componentOf(W, query);
  const d = nodes.map((i) => W[i].reduce((a, b) => a + b));
  const A = nodes.map((a, i) =>
    nodes.map((b, j) => Number(i === j) - W[a][b] / Math.sqrt(d[i] * d[j])),
  );
  const pairs = diagonalize(A)
    .map((vector, i) => ({ value: A[i][i], x: vector.map((entry, k) => entry / Math.sqrt(d[k])) }))
    .sort((a, b) => a.value - b.value);
  if (pairs[dimensions + 1]?.value - pairs[dimensions]?.value < 1e-6) return undefined;
  const volume = d.reduce((a, b) => a + b);
  const term = (j, { value, x }) => (volume * (x[0] - x[nodes.indexOf(j)]) ** 2) / value;
  return W.map((_, j) =>
    pairs.slice(1, dimensions + 1).reduce((sum, pair) => sum + term(j, pair), 0),
  );
}

/** The methods for a pair whose answers are `certain`. */
export const provedMethods = (measure) =>
  measures[measure].pair.filter((name) => name !== 'sketch');

/** Weights from 10⁻⁴ to 10⁴, in no order. */
export const widely = (edges) =>
  edges.map(([a, b], i) => [a, b, 10 ** (((i * i + 3 * i) % 17) / 2 - 4)]);
