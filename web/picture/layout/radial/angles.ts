/** Directions from the query, such that linked nodes lie the same way. Nothing here is random. */
import { sum } from 'd3-array';
import { TURN } from '../geometry.js';

export interface Link {
  source: number;
  target: number;
  /** The edge's share of what its two ends have, from 0 to 1. */
  weight: number;
}

const PASSES = 16;

/** The same direction, within half a turn of 0. */
const wrap = (angle: number) => angle - TURN * Math.round(angle / TURN);

/** Depth first, so that each branch of the tree starts in a wedge of its own. */
function treeOrder(nodes: number[], parent: number[]): number[] {
  const children = new Map<number, number[]>(nodes.map((node) => [node, []]));
  const roots: number[] = [];
  for (const node of nodes) (children.get(parent[node]) ?? roots).push(node);
  const visit = (node: number): number[] => [node, ...(children.get(node) ?? []).flatMap(visit)];
  // Steps of the golden ratio keep the closest branches apart.
  const turnOf = (index: number) => (index * 0.618034) % 1;
  const scattered = roots.map((_, index) => index).sort((a, b) => turnOf(a) - turnOf(b));
  return scattered.flatMap((index) => visit(roots[index]));
}

/** Turns the nodes a share of the way to the nearest even spacing that keeps their order. */
export function spaceEvenly(nodes: number[], angle: Float64Array, share = 1): void {
  for (const node of nodes) angle[node] = wrap(angle[node]);
  const sorted = nodes.toSorted((a, b) => angle[a] - angle[b]);
  const gap = TURN / sorted.length;
  let [x, y] = [0, 0];
  sorted.forEach((node, index) => {
    x += Math.cos(angle[node] - index * gap);
    y += Math.sin(angle[node] - index * gap);
  });
  const offset = Math.atan2(y, x);
  sorted.forEach((node, index) => {
    angle[node] += share * wrap(offset + index * gap - angle[node]);
  });
}

/** Turns each node towards the mean direction of its neighbours. */
function attract(links: Link[], angle: Float64Array): void {
  const [cos, sin] = [angle.map(Math.cos), angle.map(Math.sin)];
  const [x, y] = [cos.map((value) => 0.1 * value), sin.map((value) => 0.1 * value)];
  for (const { source, target, weight } of links) {
    x[source] += weight * cos[target];
    y[source] += weight * sin[target];
    x[target] += weight * cos[source];
    y[target] += weight * sin[source];
  }
  for (let node = 0; node < angle.length; node++) angle[node] = Math.atan2(y[node], x[node]);
}

/** Each ring is spread around the whole circle by itself. `links` leaves out the query's. */
export function findAngles(rings: number[][], parent: number[], links: Link[]): Float64Array {
  const angle = new Float64Array(parent.length);
  const order = treeOrder(rings.flat(), parent);
  order.forEach((node, index) => {
    angle[node] = (TURN * index) / order.length;
  });
  for (let pass = 0; pass <= PASSES; pass++) {
    if (pass > 0) attract(links, angle);
    for (const ring of rings) spaceEvenly(ring, angle);
  }
  return angle;
}

/** Spaces the query's nodes evenly, each as far as may be towards the nodes that hang from it. */
export function faceBranches(
  queries: number[],
  nodes: number[],
  parent: number[],
  angle: Float64Array,
): void {
  for (const query of queries) {
    const own = nodes.filter((node) => parent[node] === query).map((node) => angle[node]);
    angle[query] = Math.atan2(sum(own, Math.sin), sum(own, Math.cos));
  }
  spaceEvenly(queries, angle);
}
