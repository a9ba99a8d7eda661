/** Directions from the query, such that linked nodes lie the same way. Nothing here is random. */
import { greatest, sum } from 'd3-array';
import { TURN } from '../geometry.js';

export interface Link {
  source: number;
  target: number;
  /** The edge's share of what its two ends have, from 0 to 1. */
  weight: number;
}

/** By node. */
export type Angles = Map<number, number>;

const PASSES = 16;
/** The gap between two clusters, where that between two of their members is 1. */
const CLUSTER_GAP = 2;

/** The same direction, within half a turn of 0. */
const wrap = (angle: number) => angle - TURN * Math.round(angle / TURN);

export const meanAngle = (angles: number[]): number =>
  Math.atan2(sum(angles, Math.sin), sum(angles, Math.cos));

/** Turns the nodes a share of the way to the nearest even spacing that keeps their order. */
export function spaceEvenly(nodes: number[], angle: Float64Array, share = 1): void {
  const sorted = nodes.toSorted((a, b) => wrap(angle[a]) - wrap(angle[b]));
  const gap = TURN / sorted.length;
  const offset = meanAngle(sorted.map((node, index) => angle[node] - index * gap));
  sorted.forEach((node, index) => {
    angle[node] += share * wrap(offset + index * gap - angle[node]);
  });
}

/** Turns nodes apart, in their order, until those side by side are about `gap` from each other. */
export function separate(nodes: number[], angle: Float64Array, gap: number): void {
  for (const node of nodes) angle[node] = wrap(angle[node]);
  const sorted = nodes.toSorted((a, b) => angle[a] - angle[b]);
  const least = Math.min(gap, TURN / nodes.length);
  for (let pass = 0; pass < 10 * nodes.length; pass++) {
    sorted.forEach((node, index) => {
      const next = sorted[index + 1] ?? sorted[0];
      const lack = least - (angle[next] - angle[node] + (next === sorted[0] ? TURN : 0));
      angle[node] -= Math.max(0, lack) / 2;
      angle[next] += Math.max(0, lack) / 2;
    });
  }
}

/** Clusters around the circle in order, turned and mirrored to lie as near as may be to `earlier`. */
export function clusterAngles(clusters: number[][], earlier: Angles): Angles {
  const slots: Angles = new Map();
  let slot = 0;
  clusters.forEach((cluster, index) => {
    for (const node of cluster) slots.set(node, slot++);
    const next = clusters[(index + 1) % clusters.length];
    if (cluster.length + next.length > 2) slot += CLUSTER_GAP - 1;
  });
  const known = [...slots].filter(([node]) => earlier.has(node));
  const fits = [TURN / slot, -TURN / slot].map((step) => {
    const gaps = known.map(([node, own]) => (earlier.get(node) ?? 0) - step * own);
    const turn = known.length > 0 ? meanAngle(gaps) : -0.4 * TURN;
    return { step, turn, agreement: sum(gaps, (gap) => Math.cos(gap - turn)) };
  });
  const { step, turn } = greatest(fits, ({ agreement }) => agreement) ?? fits[0];
  return new Map([...slots].map(([node, own]) => [node, turn + step * own]));
}

/** Turns each node towards the mean direction of its neighbours. */
function attract(links: Link[], angle: Float64Array): void {
  const [cos, sin] = [angle.map(Math.cos), angle.map(Math.sin)];
  const [x, y] = [cos.map((value) => 0.01 * value), sin.map((value) => 0.01 * value)];
  for (const { source, target, weight } of links) {
    x[source] += weight * cos[target];
    y[source] += weight * sin[target];
    x[target] += weight * cos[source];
    y[target] += weight * sin[source];
  }
  for (let node = 0; node < angle.length; node++) angle[node] = Math.atan2(y[node], x[node]);
}

/**
 * The nodes of `fixed` keep their angles. The rest follow their links, and each band of them spreads
 * around the circle by itself. `links` leaves out the query's.
 */
export function findAngles(count: number, bands: number[][], links: Link[], fixed: Angles) {
  // Steps of the golden ratio scatter the nodes that have no link.
  const angle = Float64Array.from({ length: count }, (_, node) => 0.618034 * TURN * node);
  function fix(): void {
    for (const [node, own] of fixed) angle[node] = own;
  }
  for (let pass = 0; pass < PASSES; pass++) {
    fix();
    attract(links, angle);
    // Branches gather first, and claim their room later.
    if (pass >= PASSES - 4) for (const band of bands) spaceEvenly(band, angle, 0.6);
  }
  fix();
  return angle;
}
