/** The shapes of edges, as Bézier curves. */
import { pairs } from 'd3-array';
import { at, mix, type Point } from './geometry.js';

/** Two to four control points, the ends included. */
export type Curve = (from: Point, to: Point) => Point[];

export const straight: Curve = (from, to) => [from, to];

/** Leaves and arrives level, for a layout that runs from left to right. */
export const horizontal: Curve = (from, to) => {
  const x = (from.x + to.x) / 2;
  return [from, { x, y: from.y }, { x, y: to.y }, to];
};

/** Reaches the outer end from the side of the origin, which bundles the edges of a tree. */
export const radial: Curve = (from, to) => {
  const [first, second] = [Math.hypot(from.x, from.y), Math.hypot(to.x, to.y)];
  const share = (first + second) / 2 / Math.max(first, second) || 0;
  const onRay = mix({ x: 0, y: 0 }, first > second ? from : to, share);
  return [from, mix(mix(from, to, 0.5), onRay, 0.45), to];
};

/** Bows away from the origin, so that an edge between two results passes the query by. */
export const outward: Curve = (from, to) => {
  const middle = mix(from, to, 0.5);
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const bow = 0.16 * (middle.x * dy - middle.y * dx < 0 ? -1 : 1);
  return [from, { x: middle.x + bow * dy, y: middle.y - bow * dx }, to];
};

/** SVG path data. */
export function pathOf([start, ...rest]: Point[]): string {
  return `M${at(start)}${'LQC'[rest.length - 1]}${rest.map(at).join(' ')}`;
}

/** The point at a share of the curve, and the direction there, by de Casteljau's algorithm. */
export function along(controls: Point[], share: number): Point & { angle: number } {
  const reduced = pairs(controls, (a, b) => mix(a, b, share));
  if (reduced.length > 1) return along(reduced, share);
  const [a, b] = controls;
  return { ...reduced[0], angle: Math.atan2(b.y - a.y, b.x - a.x) };
}
