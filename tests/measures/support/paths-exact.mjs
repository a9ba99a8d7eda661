/** Katz, PageRank and affinity in fractions. `shares` has an entry for each node. */
import { exact, solve, sum } from './exact.mjs';

/** The row x with x (I − M) = b. */
function solveRow(M, b) {
  const matrix = M.map((_, i) => M.map((row, j) => exact(Number(i === j)).minus(row[i])));
  const columns = b.map((value) => [value]);
  return solve(matrix, columns).flat();
}

const meanOf = (rows, shares) =>
  rows.map((_, j) => sum(rows.map((row, i) => exact(shares[i]).times(row[j]))));

function katz({ W }, shares, { alpha }) {
  const M = W.map((row) => row.map((weight) => exact(alpha).times(weight)));
  return solveRow(M, meanOf(M, shares));
}

function pagerank({ W }, shares, { restart }) {
  const jump = shares.map(exact);
  const stays = exact(1).minus(restart);
  const P = W.map((row) => (row.some(Boolean) ? row.map((w) => exact(w).over(sum(row))) : jump));
  return solveRow(
    P.map((row) => row.map((chance) => chance.times(stays))),
    jump.map((share) => share.times(restart)),
  );
}

/** For a novelty of 0 or 1, where the scores are fractions. Every node must have an edge. */
function affinity({ W, directed }, shares, { restart, novelty }) {
  const both = W.map((row, i) => row.map((w, j) => exact(w).plus(directed ? W[j][i] : 0)));
  const power = (j) => (novelty === 0 ? 1 : sum(both[j]));
  const scaled = shares.map((share, q) => exact(share).times(power(q)));
  return pagerank({ W: both }, scaled, { restart }).map((score, j) => score.over(power(j)));
}

export const exactScores = (graph, shares, options) =>
  ({ katz, pagerank, affinity })[options.measure](graph, shares, options);
