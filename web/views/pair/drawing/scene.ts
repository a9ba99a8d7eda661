/** What the picture of a pair shows. */
import { extent, max, pairs } from 'd3-array';
import type { Picture } from 'nearwalk';
import { horizontal } from '../../../answer/picture/layout/curves.js';
import { type Point, polar, type Size } from '../../../answer/picture/layout/geometry.js';
import { SIDES } from '../../../answer/picture/layout/labels.js';
import {
  chooseRoutes,
  laneLayout,
  type Route,
  type Sides,
} from '../../../answer/picture/layout/lanes.js';
import type { Edge, Mark, Scene, Stroke } from '../../../answer/picture/scene.js';
import { currentsOf, decomposeFlow, pathsOf, type Ways } from './routes.js';

export interface PairScene extends Scene {
  /** `apart` has no route to show, only what lies around each side. */
  kind: 'current' | 'paths' | 'apart';
}

interface Options {
  directed: boolean;
  ways: Ways;
  /** Puts the query on the right. */
  mirrored: boolean;
}

const LANE_HEIGHT = 34;

/** What each edge carries over all the routes, by `from * count + to`. */
function flowsOf(routes: Route[], count: number): Map<number, number> {
  const flows = new Map<number, number>();
  for (const { nodes, strength } of routes) {
    for (const [from, to] of pairs(nodes)) {
      const key = flows.has(to * count + from) ? to * count + from : from * count + to;
      flows.set(key, (flows.get(key) ?? 0) + strength);
    }
  }
  return flows;
}

/** Fans each side's neighbours out towards the other side, a little way. */
function withNeighbours(picture: Picture, sides: Sides, positions: Map<number, Point>): Route[] {
  return [...sides.query, sides.target].flatMap((end) => {
    const { x, y } = positions.get(end) ?? { x: 0, y: 0 };
    const near = picture.edges.flatMap(({ source, target }) =>
      source === end ? [target] : target === end ? [source] : [],
    );
    const fresh = [...new Set(near)].filter((node) => !positions.has(node));
    const shown = fresh.slice(0, end === sides.target ? 7 : Math.floor(7 / sides.query.length));
    return shown.map((node, index) => {
      const lane = index - (shown.length - 1) / 2;
      const reach = polar(0.2, 0.3 * lane).x;
      positions.set(node, { x: x ? 1 - reach : reach, y: y + lane / sides.query.length });
      return { nodes: [end, node], strength: 1 };
    });
  });
}

/** For a share of the strongest edge's flow. */
function strokeFor(share: number): Stroke {
  const root = Math.sqrt(share);
  return { colour: 'var(--accent)', width: 0.7 + 4 * root, opacity: 0.4 + 0.35 * root };
}

/** Labels face away from the middle lane. Along a tight row of nodes they would only zigzag. */
function withLabels(marks: Mark[]): Mark[] {
  const middle = marks.find(({ role }) => role === 'result')?.y ?? 0;
  return marks.map((mark) => {
    const strong = mark.role !== 'explored';
    const isTight = (other: Mark) =>
      other !== mark && other.y === mark.y && Math.abs(other.x - mark.x) < 40;
    if (!strong && marks.some(isTight)) return mark;
    const side = mark.y > middle || (strong && mark.y === middle) ? SIDES.below : SIDES.above;
    return { ...mark, label: { text: mark.node.label, strong, side } };
  });
}

export function pairScene(picture: Picture, sides: Sides, size: Size, options: Options): PairScene {
  const { nodes, edges } = picture;
  const currents = decomposeFlow(picture, sides);
  const flowing = currents.length > 0;
  const found = flowing ? currents : pathsOf(picture, sides, options.directed, options.ways);
  const room = { lanes: Math.floor(size.height / LANE_HEIGHT) - 1, nodes: size.width / 24 };
  const routes = chooseRoutes(found, sides, room);
  const positions = laneLayout(
    routes,
    sides,
    flowing ? (node) => nodes[node].potential ?? 0 : undefined,
  );
  const drawn = routes.length > 0 ? routes : withNeighbours(picture, sides, positions);

  const [top = 0, bottom = 0] = extent(positions.values(), ({ y }) => y);
  const lane = Math.min(2 * LANE_HEIGHT, (size.height - 56) / (bottom - top));
  const width = (size.width - Math.min(150, 0.2 * size.width)) * (options.mirrored ? -1 : 1);
  const marks = new Map<number, Mark>();
  for (const [index, { x, y }] of positions) {
    const node = nodes[index];
    const role = index === sides.target ? 'result' : node.query ? 'query' : 'explored';
    const look = role === 'explored' ? { radius: 4, colour: 'var(--ink-soft)' } : { radius: 10 };
    const point = { x: (x - 0.5) * width, y: (y - (top + bottom) / 2) * lane };
    marks.set(index, { node, role, ...look, ...point });
  }

  const count = nodes.length;
  const flows = flowsOf(drawn, count);
  if (flowing) {
    for (const { from, to, amount } of currentsOf(picture)) {
      if (flows.has(from * count + to)) flows.set(from * count + to, amount);
    }
  }
  const arcs = new Set(edges.map(({ source, target }) => source * count + target));
  const strongest = max(flows.values()) || 1;
  const kind = flowing ? 'current' : routes.length > 0 ? 'paths' : 'apart';
  const lines = [...flows].map(([key, flow]): Edge => {
    const ends = [Math.floor(key / count), key % count];
    const [there, back] = [arcs.has(key), arcs.has(ends[1] * count + ends[0])];
    const [from, to] = (there ? ends : ends.reverse()).map((index) => marks.get(index) as Mark);
    const stroke = kind === 'apart' ? { width: 1, opacity: 0.75 } : strokeFor(flow / strongest);
    return { from, to, stroke, arrow: options.directed && there !== back };
  });
  return { kind, marks: withLabels([...marks.values()]), edges: lines, curve: horizontal };
}
