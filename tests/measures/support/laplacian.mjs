/** L⁺ by dense elimination in 300-bit fixed point, so that the truth has no error worth a margin. */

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

/** Weights from 10⁻⁴ to 10⁴, in no order. */
export const widely = (edges) =>
  edges.map(([a, b], i) => [a, b, 10 ** (((i * i + 3 * i) % 17) / 2 - 4)]);
