/**
 * Thousands of nodes, with about a unit of area each. Each starts in its group's disc. Edges pull,
 * and only nodes in adjoining cells of a grid push (Fruchterman and Reingold, "Graph Drawing by
 * Force-directed Placement"), so a tick takes time in n + m.
 */
import { randomLcg } from 'd3-random';
import type { Excerpt, Flow } from 'nearwalk';
import { type Point, polar, TURN } from '../../../answer/picture/layout/geometry.js';
import { type Disc, groupLayout } from './groups.js';

const TICKS = 120;
/** Nodes push each other up to this distance, which is the side of a cell. */
const REACH = 1.5;
const GAP = 0.55;
/** How much of its pull an edge keeps when it leaves its group. */
const BETWEEN_GROUPS = 0.12;
/** Cells share the slots of a table of this many. */
const SLOTS = 1 << 14;

function flowsOf(links: Excerpt['links'], groups: number[]): Flow[] {
  const flows = new Map<number, Flow>();
  for (const [a, b] of links) {
    if (groups[a] === groups[b]) continue;
    const [source, target] = [Math.min(groups[a], groups[b]), Math.max(groups[a], groups[b])];
    const flow = flows.get(source * groups.length + target) ?? { source, target, weight: 0 };
    flow.weight++;
    flows.set(source * groups.length + target, flow);
  }
  return [...flows.values()].sort((a, b) => b.weight - a.weight);
}

/** Moves every two nodes that are within reach apart, the more the nearer they are. */
function pushApart(points: Point[], strength: number): void {
  const first = new Int32Array(SLOTS).fill(-1);
  const next = new Int32Array(points.length);
  const slotOf = (column: number, row: number) => (column + 131 * row) & (SLOTS - 1);
  points.forEach((point, node) => {
    const [column, row] = [Math.floor(point.x / REACH), Math.floor(point.y / REACH)];
    for (let cell = 0; cell < 9; cell++) {
      const slot = slotOf(column + (cell % 3) - 1, row + Math.floor(cell / 3) - 1);
      for (let other = first[slot]; other >= 0; other = next[other]) {
        const dx = point.x - points[other].x;
        const dy = point.y - points[other].y;
        const distance = Math.sqrt(dx * dx + dy * dy);
        if (distance >= REACH || distance === 0) continue;
        const move = (strength * (1 - distance / REACH) ** 2) / distance;
        point.x += move * dx;
        point.y += move * dy;
        points[other].x -= move * dx;
        points[other].y -= move * dy;
      }
    }
    next[node] = first[slotOf(column, row)];
    first[slotOf(column, row)] = node;
  });
}

/** Scales each group about its own mean to the spread of an even disc, and centres it on its disc. */
function fitToDiscs(points: Point[], groups: number[], discs: Disc[], strength: number): void {
  const sums = discs.map(() => ({ count: 0, x: 0, y: 0, squares: 0 }));
  points.forEach(({ x, y }, node) => {
    const sum = sums[groups[node]];
    sum.count++;
    sum.x += x;
    sum.y += y;
    sum.squares += x * x + y * y;
  });
  points.forEach((point, node) => {
    const [{ count, x, y, squares }, disc] = [sums[groups[node]], discs[groups[node]]];
    const variance = squares / count - (x * x + y * y) / count ** 2;
    const scale = variance > 1e-9 ? disc.radius / Math.sqrt(2 * variance) : 1;
    const dx = point.x - x / count;
    const dy = point.y - y / count;
    // A long tail must not reach far out of its disc.
    const own = Math.min(scale, (1.1 * disc.radius) / (Math.sqrt(dx * dx + dy * dy) || 1));
    point.x += strength * (disc.x + own * dx - point.x);
    point.y += strength * (disc.y + own * dy - point.y);
  });
}

/** Yields the positions after each tick. They change in place. */
export function* nodeLayout({ nodes, links }: Excerpt): Generator<Point[]> {
  const groups = nodes.map(({ group }) => group ?? 0);
  const sizes = Array<number>(Math.max(...groups) + 1).fill(0);
  for (const group of groups) sizes[group]++;
  const random = randomLcg(1);
  const points = groups.map(() => polar(Math.sqrt(random()), TURN * random()));
  let discs: Disc[] = [];
  for (discs of groupLayout(sizes, flowsOf(links, groups), GAP)) yield points;

  const pulls = links.map(([a, b]) => (groups[a] === groups[b] ? 1 : BETWEEN_GROUPS));
  const degrees = nodes.map(() => 0);
  for (const ends of links) for (const end of ends) degrees[end]++;
  for (let tick = 0; tick < TICKS; tick++) {
    const heat = (1 - tick / TICKS) ** 2;
    links.forEach(([a, b], link) => {
      // The end with fewer edges gives way.
      const pull = 0.35 * (heat + 0.02) * pulls[link];
      const dx = pull * (points[b].x - points[a].x);
      const dy = pull * (points[b].y - points[a].y);
      points[a].x += dx / degrees[a];
      points[a].y += dy / degrees[a];
      points[b].x -= dx / degrees[b];
      points[b].y -= dy / degrees[b];
    });
    fitToDiscs(points, groups, discs, tick === 0 ? 1 : 0.4 * heat + 0.05);
    pushApart(points, 0.3);
    yield points;
  }
}
