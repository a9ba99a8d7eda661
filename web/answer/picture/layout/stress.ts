/**
 * Minimises the stress Σ (|p_i − p_j| − d_ij)² / d_ij², with d in hops, one random pair at a time
 * (Zheng, Pawar and Goodman, "Graph Drawing by Stochastic Gradient Descent"). It keeps lattices and
 * trees in shape, and takes time in n², so it is for a few hundred nodes.
 */
import { mean, sum } from 'd3-array';
import { randomLcg } from 'd3-random';
import type { Excerpt } from 'nearwalk';
import { type Point, polar } from './geometry.js';

const STEPS_PER_PAIR = 40;

/** Nodes that no path joins count as one hop further apart than any that one does. */
function hopsBetween({ nodes, links }: Excerpt): number[][] {
  const neighbours = nodes.map((): number[] => []);
  for (const [a, b] of links) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  const distances = nodes.map((_, start) => {
    const hops = new Map([[start, 0]]);
    for (const [node, count] of hops) {
      for (const next of neighbours[node]) if (!hops.has(next)) hops.set(next, count + 1);
    }
    return hops;
  });
  const apart = 1 + Math.max(...distances.map((hops) => Math.max(...hops.values())));
  return distances.map((hops) => nodes.map((_, node) => hops.get(node) ?? apart));
}

/** Turned so that its longest extent lies across. */
function alongPrincipalAxis(points: Point[]): Point[] {
  const [midX = 0, midY = 0] = [mean(points, ({ x }) => x), mean(points, ({ y }) => y)];
  const across = sum(points, ({ x, y }) => (x - midX) ** 2 - (y - midY) ** 2);
  const skew = sum(points, ({ x, y }) => 2 * (x - midX) * (y - midY));
  const tilt = Math.atan2(skew, across) / 2;
  return points.map(({ x, y }) => polar(Math.hypot(x, y), Math.atan2(y, x) - tilt));
}

export function* stressLayout(excerpt: Excerpt): Generator<Point[]> {
  const hops = hopsBetween(excerpt);
  const random = randomLcg(1);
  const points = hops.map(() => ({ x: random(), y: random() }));
  const steps = STEPS_PER_PAIR * points.length ** 2;
  const anyNode = () => Math.floor(random() * points.length);
  for (let step = 0; step < steps; step++) {
    const [from, to] = [anyNode(), anyNode()];
    const [a, b, wanted] = [points[from], points[to], hops[from][to]];
    const [dx, dy] = [a.x - b.x, a.y - b.y];
    const distance = Math.hypot(dx, dy);
    if (distance === 0) continue;
    const rate = Math.min(1, 100 ** (1 - (2 * step) / steps) / wanted ** 2);
    const move = (rate * (1 - wanted / distance)) / 2;
    a.x -= move * dx;
    a.y -= move * dy;
    b.x += move * dx;
    b.y += move * dy;
  }
  yield alongPrincipalAxis(points);
}
