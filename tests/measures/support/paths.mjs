/** Katz and PageRank from their definitions, by dense elimination. */

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** The row vector x with x (I − M) = b, or null unless the series in M converges. */
function solve(M, b) {
  const rows = b.map((value, i) => [...b.map((_, j) => Number(i === j) - M[j][i]), value]);
  // Without pivoting only the diagonal sees a subtraction, so tiny entries keep their digits.
  for (const [i, pivot] of rows.entries()) {
    if (!(pivot[i] > 0)) return null;
    for (const row of rows) {
      const factor = row[i] / pivot[i];
      if (row === pivot || factor === 0) continue;
      for (let j = i; j < row.length; j++) row[j] -= factor * pivot[j];
    }
  }
  return rows.map((row, i) => row.at(-1) / row[i]);
}

const scaled = (W, factor) => W.map((row) => row.map((weight) => factor * weight));

export const maxDegree = (W) => Math.max(...W.map(sum));

/** 1 / λmax: the first alpha at which a pivot fails. */
export function alphaLimit(W) {
  let [low, high] = [0.5 / maxDegree(W), 1e12];
  const converges = (alpha) => solve(scaled(W, alpha), W[0]) !== null;
  if (converges(high)) return Number.POSITIVE_INFINITY;
  for (let step = 0; step < 64; step++) {
    const middle = Math.sqrt(low * high);
    if (converges(middle)) low = middle;
    else high = middle;
  }
  return high;
}

function truthOf(scores, condition) {
  return { scores, closeness: (score) => score, noise: (score) => 4e-15 * condition * score };
}

/** `shares` has an entry for each node. */
export function katz(W, shares, alpha, limit = alphaLimit(W)) {
  const M = scaled(W, alpha);
  const firstStep = W.map((_, j) => sum(shares.map((share, i) => share * M[i][j])));
  return truthOf(solve(M, firstStep), 1 / (1 - alpha / limit));
}

/** The weighted mean of the rows, with a directed graph read as W + Wᵀ. */
export function affinity({ W, directed }, shares, { restart = 0.4, novelty = 0.5 } = {}) {
  const both = directed ? W.map((row, i) => row.map((weight, j) => weight + W[j][i])) : W;
  const degrees = both.map(sum);
  const rows = shares.map((share, q) => {
    const unit = shares.map((_, j) => Number(j === q));
    const { scores } = share > 0 ? pagerank(both, unit, restart) : { scores: unit };
    return scores.map((score, j) => share * score * (degrees[q] / degrees[j]) ** novelty);
  });
  return truthOf(
    shares.map((_, j) => sum(rows.map((row) => row[j]))),
    1 / restart,
  );
}

export function pagerank(W, shares, restart = 0.15) {
  const P = W.map((row) => (sum(row) > 0 ? scaled([row], 1 / sum(row))[0] : shares));
  const [jumps] = scaled([shares], restart);
  return truthOf(solve(scaled(P, 1 - restart), jumps), 1 / restart);
}
