import { extent } from 'd3-array';
import type { Point, Size } from './geometry.js';

const NARROW = 400;

/**
 * Scales points into a frame, in pixels from its middle. One axis may grow up to `stretch` times
 * as much as the other. A narrow frame stands a long graph on end.
 */
export function fit(points: Point[], frame: Size, margin: number, stretch = 1): Point[] {
  const [left = 0, right = 0] = extent(points, ({ x }) => x);
  const [top = 0, bottom = 0] = extent(points, ({ y }) => y);
  const [width, height] = [right - left, bottom - top];
  if (frame.width < Math.min(NARROW, frame.height) && width > 1.4 * height) {
    const upright = points.map(({ x, y }) => ({ x: -y, y: x }));
    return fit(upright, frame, margin, stretch);
  }
  const most = [(frame.width - 2 * margin) / width, (frame.height - 2 * margin) / height];
  const [scaleX, scaleY] = most
    .map((scale) => Math.min(scale, stretch * Math.min(...most)))
    .map((scale) => (Number.isFinite(scale) ? scale : 0));
  return points.map(({ x, y }) => ({
    x: scaleX * (x - left - width / 2),
    y: scaleY * (y - top - height / 2),
  }));
}
