/** Lays routes out from left to right. Each segment of new nodes gets a lane of its own. */
import { max, mean, pairs, rollup } from 'd3-array';
import type { Point } from './geometry.js';

/** Indices into the picture's nodes. */
export interface Sides {
  query: number[];
  target: number;
}

export interface Route {
  /** From the query to the target. */
  nodes: number[];
  /** The current that it carries, or the chance that a walk takes it, up to a common factor. */
  strength: number;
}

/** Nodes that no stronger route has, with the placed node at each end. */
type Segment = number[];

function segmentsOf(route: number[], placed: Set<number>): Segment[] {
  const joints = route.flatMap((node, index) => (placed.has(node) ? [index] : []));
  return pairs(joints, (from, to) => route.slice(from, to + 1));
}

/** The strongest route, and as many others as there is room for. */
export function chooseRoutes(
  routes: Route[],
  sides: Sides,
  room: { lanes: number; nodes: number },
): Route[] {
  const placed = new Set([...sides.query, sides.target]);
  let [lanes, count] = [0, 0];
  return routes.filter(({ nodes }, order) => {
    const fresh = nodes.filter((node) => !placed.has(node));
    // A short detour from a long route takes only a part of its lane.
    const share = fresh.length > 0 ? (fresh.length + 1) / (nodes.length - 1) : 0;
    const need = nodes.length === 2 ? 1 : share;
    const crowded = order > 2 && fresh.length > 0 && count + fresh.length > room.nodes;
    if (lanes + need > room.lanes || crowded) return false;
    lanes += need;
    count += fresh.length;
    for (const node of fresh) placed.add(node);
    return true;
  });
}

/** From 0 at the query to 1 at the target, by the longest chains before and after each node. */
function columnsOf(routes: Route[], potential?: (node: number) => number): Map<number, number> {
  const visits = routes.flatMap(({ nodes }) =>
    nodes.map((node, index) => ({ node, along: index / (nodes.length - 1) })),
  );
  const order = rollup(
    visits,
    (own) => (potential ? -potential(own[0].node) : (mean(own, ({ along }) => along) ?? 0)),
    ({ node }) => node,
  );
  const nodes = [...order.keys()].sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0));
  const steps = routes
    .flatMap((route) => pairs(route.nodes))
    .map((ends) => ends.map((node) => nodes.indexOf(node)).sort((a, b) => a - b));
  const [before, after] = [nodes.map(() => 1), nodes.map(() => 1)];
  for (const route of routes) {
    before[nodes.indexOf(route.nodes[0])] = 0;
    after[nodes.indexOf(route.nodes[route.nodes.length - 1])] = 0;
  }
  for (const [from, to] of steps.toSorted((a, b) => a[0] - b[0])) {
    before[to] = Math.max(before[to], before[from] + 1);
  }
  for (const [from, to] of steps.toSorted((a, b) => b[1] - a[1])) {
    after[from] = Math.max(after[from], after[to] + 1);
  }
  return new Map(nodes.map((node, at) => [node, before[at] / (before[at] + after[at])]));
}

/** Positions with x from 0 to 1 and y in lanes from the middle. */
export function laneLayout(
  routes: Route[],
  { query, target }: Sides,
  potential?: (node: number) => number,
): Map<number, Point> {
  const column = columnsOf(routes, potential);
  const positions = new Map(
    query.map((node, index) => [node, { x: 0, y: index - (query.length - 1) / 2 }]),
  );
  positions.set(target, { x: 1, y: 0 });
  const taken: { lane: number; from: number; to: number }[] = [];

  // An edge between the two ends cannot step aside, so it goes first.
  const direct = (route: Route) => Number(route.nodes.length === 2);
  for (const route of routes.toSorted((a, b) => direct(b) - direct(a))) {
    for (const segment of segmentsOf(route.nodes, new Set(positions.keys()))) {
      const inner = segment.slice(1, -1);
      if (inner.length === 0 && !direct(route)) continue;
      const xs = segment.map((node) => column.get(node) ?? 0);
      const [from, to] = [Math.min(...xs) - 0.001 * Number(xs[0] === xs.at(-1)), Math.max(...xs)];
      const wanted = mean(segment, (node) => positions.get(node)?.y) ?? 0;
      const isFree = (lane: number) =>
        !taken.some((other) => other.lane === lane && other.from < to && from < other.to) &&
        !inner.some((node) =>
          [...positions.values()].some(({ x, y }) => y === lane && x === column.get(node)),
        );
      const reach = 1 + Math.ceil(max(positions.values(), ({ y }) => Math.abs(y)) ?? 0);
      const cost = (lane: number) => Math.abs(lane - wanted) + 1.1 * Math.abs(lane);
      const lanes = Array.from({ length: 2 * reach + 1 }, (_, index) => index - reach);
      const [lane = reach + 1] = lanes.filter(isFree).sort((a, b) => cost(a) - cost(b));
      taken.push({ lane, from, to });
      for (const node of inner) positions.set(node, { x: column.get(node) ?? 0.5, y: lane });
    }
  }
  return positions;
}
