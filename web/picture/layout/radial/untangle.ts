/** For a small graph, where every edge is drawn: turns each node to where its edges are short. */

import { TURN } from '../geometry.js';
import type { Link } from './angles.js';

const PASSES = 10;
const DIRECTIONS = 36;

/**
 * Lowers Σ (edge length)² + Σ (their rooms)² / gap² one node at a time, in place. `distance` is each
 * node's from the query, which stays.
 */
export function untangle(
  nodes: number[],
  links: Link[],
  distance: Float64Array,
  angle: Float64Array,
  radius: number,
): void {
  const x = angle.map((own, node) => distance[node] * Math.cos(own));
  const y = angle.map((own, node) => distance[node] * Math.sin(own));
  const attraction = Array.from(angle, () => new Float64Array(angle.length));
  const stiffness = Math.min(1, nodes.length / links.length);
  for (const { source, target, weight } of links) {
    attraction[source][target] = attraction[target][source] = stiffness * (0.3 + weight);
  }
  // Nodes near the middle have less of the circle to share.
  const room = distance.map((own) => (1.5 * (own + 0.2 * radius)) / Math.sqrt(nodes.length + 4));

  function energy(node: number, turn: number, repulsion: number): number {
    const [ownX, ownY] = [distance[node] * Math.cos(turn), distance[node] * Math.sin(turn)];
    let sum = 0;
    for (const other of nodes) {
      if (other === node) continue;
      const squared = (x[other] - ownX) ** 2 + (y[other] - ownY) ** 2 + 1;
      sum +=
        attraction[node][other] * squared + (repulsion * (room[node] * room[other]) ** 2) / squared;
    }
    return sum;
  }

  for (let pass = 0; pass < PASSES; pass++) {
    // The whole circle at first, then ever finer turns.
    const turnSize = TURN / DIRECTIONS / Math.max(1, pass - 6);
    // Groups gather first, and claim their room later.
    const repulsion = Math.min(1, 0.03 * 2 ** pass);
    for (const node of nodes) {
      const start = angle[node];
      let best = Infinity;
      for (let step = -DIRECTIONS / 2; step < DIRECTIONS / 2; step++) {
        const trial = energy(node, start + step * turnSize, repulsion);
        if (trial >= best) continue;
        best = trial;
        angle[node] = start + step * turnSize;
      }
      x[node] = distance[node] * Math.cos(angle[node]);
      y[node] = distance[node] * Math.sin(angle[node]);
    }
  }
}
