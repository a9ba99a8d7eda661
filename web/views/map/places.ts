/** A place for each node of a small graph. It depends on the graph alone, never on the question. */
import { extent, mean, sum } from 'd3-array';
import { randomLcg } from 'd3-random';
import type { Excerpt } from 'nearwalk';
import { type Point, polar, type Size } from '../../picture/layout/geometry.js';

const PULLS_PER_PAIR = 40;
const NARROW = 400;

/** Nodes that no path joins count as one hop further apart than any that one does. */
function hopsBetween({ nodes, links }: Excerpt): number[][] {
  const neighbours = nodes.map((): number[] => []);
  for (const [a, b] of links) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  const reach = nodes.map((_, start) => {
    const hops = new Map([[start, 0]]);
    for (const [node, count] of hops) {
      for (const next of neighbours[node]) if (!hops.has(next)) hops.set(next, count + 1);
    }
    return hops;
  });
  const apart = 1 + Math.max(...reach.map((hops) => Math.max(...hops.values())));
  return reach.map((hops) => nodes.map((_, node) => hops.get(node) ?? apart));
}

/** Turned so that its longest extent lies across. */
function levelled(points: Point[]): Point[] {
  const [midX = 0, midY = 0] = [mean(points, ({ x }) => x), mean(points, ({ y }) => y)];
  const across = sum(points, ({ x, y }) => (x - midX) ** 2 - (y - midY) ** 2);
  const skew = sum(points, ({ x, y }) => 2 * (x - midX) * (y - midY));
  const tilt = Math.atan2(skew, across) / 2;
  return points.map(({ x, y }) => polar(Math.hypot(x, y), Math.atan2(y, x) - tilt));
}

/** Pulls random pairs toward their distance in hops, ever more gently. */
function layOut(excerpt: Excerpt): Point[] {
  const hops = hopsBetween(excerpt);
  const random = randomLcg(1);
  const points = hops.map(() => ({ x: random(), y: random() }));
  const pulls = PULLS_PER_PAIR * points.length ** 2;
  const anyNode = () => Math.floor(random() * points.length);
  for (let pull = 0; pull < pulls; pull++) {
    const [from, to] = [anyNode(), anyNode()];
    const [a, b, wanted] = [points[from], points[to], hops[from][to]];
    const [dx, dy] = [a.x - b.x, a.y - b.y];
    const distance = Math.hypot(dx, dy);
    if (distance === 0) continue;
    const strength = Math.min(1, 100 ** (1 - (2 * pull) / pulls) / wanted ** 2);
    const move = (strength * (1 - wanted / distance)) / 2;
    a.x -= move * dx;
    a.y -= move * dy;
    b.x += move * dx;
    b.y += move * dy;
  }
  return levelled(points);
}

/** The nodes' own `x` and `y` if all have them, with y upwards. */
export function placesOf(excerpt: Excerpt): Point[] {
  const given = excerpt.nodes.map(({ attributes }) => ({
    x: Number(attributes?.x),
    y: -Number(attributes?.y),
  }));
  return given.every(({ x, y }) => Number.isFinite(x + y)) ? given : layOut(excerpt);
}

/** In pixels from the middle of the frame. A narrow frame stands a long graph on end. */
export function fitPlaces(places: Point[], frame: Size, margin: number): Point[] {
  const [left = 0, right = 0] = extent(places, ({ x }) => x);
  const [top = 0, bottom = 0] = extent(places, ({ y }) => y);
  const [width, height] = [right - left, bottom - top];
  if (frame.width < Math.min(NARROW, frame.height) && width > 1.4 * height) {
    const upright = places.map(({ x, y }) => ({ x: -y, y: x }));
    return fitPlaces(upright, frame, margin);
  }
  const room = Math.min((frame.width - 2 * margin) / width, (frame.height - 2 * margin) / height);
  const scale = Number.isFinite(room) ? room : 0;
  return places.map(({ x, y }) => ({
    x: scale * (x - left - width / 2),
    y: scale * (y - top - height / 2),
  }));
}
