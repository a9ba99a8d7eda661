/** What lies under the pointer. Points are in pixels from the query. */
import { least, min, range } from 'd3-array';
import type { Point } from './layout/geometry.js';
import { along, type Stroke } from './marks/Edges.js';
import type { Mark } from './scene.js';

export interface Pointed {
  mark?: Mark;
  edge?: Stroke['ends'];
}

/** How far outside a mark, and beside an edge, the pointer still means it. */
const MARK_REACH = 10;
const EDGE_REACH = 6;

const gap = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

export function markAt(marks: Mark[], point: Point): Mark | undefined {
  const outside = (mark: Mark) => gap(mark, point) - mark.radius;
  const nearest = least(marks, outside);
  return nearest && outside(nearest) < MARK_REACH ? nearest : undefined;
}

export function edgeAt(strokes: Stroke[], point: Point): Pointed['edge'] {
  const beside = ({ ends: [a, b] }: Stroke) => {
    const length = gap(a, b);
    if (gap(a, point) + gap(b, point) > 1.5 * length + EDGE_REACH) return Infinity;
    const shares = range(0, 1, EDGE_REACH / (length + 1) / 2);
    return min(shares, (share) => gap(along(a, b, share), point)) ?? Infinity;
  };
  const nearest = least(strokes, beside);
  return nearest && beside(nearest) < EDGE_REACH ? nearest.ends : undefined;
}
