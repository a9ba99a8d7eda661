/** Hitting and commute times straight from their definitions, on dense matrices. */

/** A walk at a dead end stays there. */
export function transitions(W) {
  return W.map((row, i) => {
    const strength = row.reduce((sum, weight) => sum + weight, 0);
    return row.map((weight, j) => (strength > 0 ? weight / strength : Number(i === j)));
  });
}

/** h = 1 + discount P h, and 0 at the target, `steps` times over from h = 0. */
function column(P, target, steps, discount) {
  let h = P.map(() => 0);
  for (let step = 0; step < steps; step++) {
    const before = h;
    h = P.map((row, i) =>
      i === target ? 0 : 1 + discount * row.reduce((sum, p, k) => sum + p * before[k], 0),
    );
  }
  return h;
}

/** The score of every node for the query `q` of the chain `P`, and how to turn one into closeness. */
export function times(P, q, { measure = 'truncated-commute', horizon = 10, discount = 0.8 }) {
  const truncated = measure.startsWith('truncated');
  const steps = truncated ? horizon : Math.ceil(Math.log(1e-17) / Math.log(discount));
  const solve = (target) => column(P, target, steps, truncated ? 1 : discount);
  const ways = [];
  if (!measure.endsWith('-to')) ways.push(P.map((_, j) => solve(j)[q]));
  if (!measure.endsWith('-from')) ways.push(solve(q));
  const ceiling = ways.length * (truncated ? horizon : 1 / (1 - discount));
  return {
    scores: P.map((_, j) => ways.reduce((sum, way) => sum + way[j], 0)),
    isTime: true,
    closeness: (score) => ceiling - score,
    // This computation's own rounding.
    noise: () => 4e-15 * ceiling * (truncated ? Math.sqrt(horizon) : 1 / (1 - discount)),
  };
}

/** The chain with the nodes of `shares` (row -> share) made one, in the row of the first. */
export function merge(P, shares) {
  const [first] = shares.keys();
  const mean = P.map((_, j) => [...shares].reduce((sum, [i, share]) => sum + share * P[i][j], 0));
  return P.map((own, i) => {
    const row = i === first ? mean : own;
    const inward = [...shares.keys()].reduce((sum, j) => sum + row[j], 0);
    return row.map((p, j) => (j === first ? inward : shares.has(j) ? 0 : p));
  });
}
