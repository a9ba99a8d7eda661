/** A pair's picture as points and links, in pixels from the middle of the frame. */
import { extent, max, pairs } from 'd3-array';
import type { Picture, PictureNode } from 'nearwalk';
import { type Point, polar, type Size } from '../../../picture/layout/geometry.js';
import { chooseRoutes, placeRoutes } from './lanes.js';
import { currentsOf, pathsOf, type Route, type Sides, streamsOf, type Ways } from './routes.js';

export interface Spot extends Point {
  index: number;
  node: PictureNode;
  role: 'query' | 'result' | 'explored';
}

export interface Link {
  from: Spot;
  to: Spot;
  /** From 0 to 1, against the strongest. */
  strength: number;
  /** Whether it can be followed only from `from` to `to`. */
  oneWay: boolean;
}

export interface Sketch {
  /** `apart` has no route to show, only what lies around each side. */
  kind: 'current' | 'paths' | 'apart';
  spots: Spot[];
  links: Link[];
}

interface Options {
  directed: boolean;
  ways: Ways;
  /** Puts the query on the right. */
  mirrored: boolean;
}

const LANE_HEIGHT = 34;

/** What each edge carries over all the routes, by `from * count + to`. */
function loadsOf(routes: Route[], count: number): Map<number, number> {
  const loads = new Map<number, number>();
  for (const { nodes, strength } of routes) {
    for (const [from, to] of pairs(nodes)) {
      const key = loads.has(to * count + from) ? to * count + from : from * count + to;
      loads.set(key, (loads.get(key) ?? 0) + strength);
    }
  }
  return loads;
}

/** Fans each side's neighbours out towards the other side, a little way. */
function surround(picture: Picture, sides: Sides, places: Map<number, Point>): Route[] {
  return [...sides.query, sides.target].flatMap((end) => {
    const { x, y } = places.get(end) ?? { x: 0, y: 0 };
    const near = picture.edges.flatMap(({ source, target }) =>
      source === end ? [target] : target === end ? [source] : [],
    );
    const fresh = [...new Set(near)].filter((node) => !places.has(node));
    const shown = fresh.slice(0, end === sides.target ? 7 : Math.floor(7 / sides.query.length));
    return shown.map((node, index) => {
      const lane = index - (shown.length - 1) / 2;
      const reach = polar(0.2, 0.3 * lane).x;
      places.set(node, { x: x ? 1 - reach : reach, y: y + lane / sides.query.length });
      return { nodes: [end, node], strength: 1 };
    });
  });
}

export function sketchPair(picture: Picture, sides: Sides, size: Size, options: Options): Sketch {
  const { nodes, edges } = picture;
  const streams = streamsOf(picture, sides);
  const flowing = streams.length > 0;
  const found = flowing ? streams : pathsOf(picture, sides, options.directed, options.ways);
  const room = { lanes: Math.floor(size.height / LANE_HEIGHT) - 1, nodes: size.width / 24 };
  const routes = chooseRoutes(found, sides, room);
  const places = placeRoutes(
    routes,
    sides,
    flowing ? (node) => nodes[node].potential ?? 0 : undefined,
  );
  const drawn = routes.length > 0 ? routes : surround(picture, sides, places);

  const [top = 0, bottom = 0] = extent(places.values(), ({ y }) => y);
  const lane = Math.min(2 * LANE_HEIGHT, (size.height - 56) / (bottom - top));
  const width = (size.width - Math.min(150, 0.2 * size.width)) * (options.mirrored ? -1 : 1);
  const spots = new Map<number, Spot>();
  for (const [index, { x, y }] of places) {
    const role = index === sides.target ? 'result' : nodes[index].query ? 'query' : 'explored';
    spots.set(index, {
      index,
      node: nodes[index],
      role,
      x: (x - 0.5) * width,
      y: (y - (top + bottom) / 2) * lane,
    });
  }

  const count = nodes.length;
  const loads = loadsOf(drawn, count);
  if (flowing) {
    for (const { from, to, amount } of currentsOf(picture)) {
      if (loads.has(from * count + to)) loads.set(from * count + to, amount);
    }
  }
  const arcs = new Set(edges.map(({ source, target }) => source * count + target));
  const strongest = max(loads.values()) || 1;
  const links = [...loads].map(([key, load]): Link => {
    const ends = [Math.floor(key / count), key % count];
    const [there, back] = [arcs.has(key), arcs.has(ends[1] * count + ends[0])];
    const [from, to] = (there ? ends : ends.reverse()).map((index) => spots.get(index) as Spot);
    return { from, to, strength: load / strongest, oneWay: options.directed && there !== back };
  });
  const kind = flowing ? 'current' : routes.length > 0 ? 'paths' : 'apart';
  return { kind, spots: [...spots.values()], links };
}
