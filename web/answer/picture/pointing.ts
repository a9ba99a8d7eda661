/** What lies under the pointer. */
import { least, min, range } from 'd3-array';
import { along } from './layout/curves.js';
import { distanceBetween, type Point } from './layout/geometry.js';
import { controlsOf } from './marks/Edges.js';
import type { Edge, Mark, Scene } from './scene.js';

export interface Pointed {
  mark?: Mark;
  edge?: Edge;
}

/** How far outside a mark, and beside an edge, the pointer still means it. */
const MARK_REACH = 14;
const EDGE_REACH = 6;

export function markAt(marks: Mark[], point: Point): Mark | undefined {
  const outside = (mark: Mark) => distanceBetween(mark, point) - mark.radius;
  const nearest = least(marks, outside);
  return nearest && outside(nearest) < MARK_REACH ? nearest : undefined;
}

export function edgeAt({ edges, curve }: Scene, point: Point): Edge | undefined {
  const beside = (edge: Edge) => {
    const { from, to } = edge;
    const length = distanceBetween(from, to);
    const detour = distanceBetween(from, point) + distanceBetween(to, point);
    if (detour > 1.5 * length + EDGE_REACH) return Infinity;
    const controls = controlsOf(edge, curve);
    const shares = range(0, 1, EDGE_REACH / (length + 1) / 2);
    return min(shares, (share) => distanceBetween(along(controls, share), point)) ?? Infinity;
  };
  const nearest = least(edges, beside);
  return nearest && beside(nearest) < EDGE_REACH ? nearest : undefined;
}
