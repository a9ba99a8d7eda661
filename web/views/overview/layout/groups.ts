/** Groups as discs that do not overlap, with heavy flows short. */
import { max, sum } from 'd3-array';
import { forceCollide, forceLink, forceSimulation, forceX, forceY } from 'd3-force';
import type { Flow } from 'nearwalk';
import { GOLDEN_ANGLE, type Point, polar } from '../../../answer/picture/layout/geometry.js';

export interface Disc extends Point {
  radius: number;
}

const TICKS = 160;
/** The rest are small, and go round the edge. */
const MOST_SIMULATED = 160;
/** The map is this much wider than it is high. */
const ASPECT = 1.45;

/** For each group the flows that are heaviest for it. `flows` are heaviest first. */
export function mainFlows(flows: readonly Flow[], each: number): Flow[] {
  const counts: number[] = [];
  const take = (group: number) => {
    counts[group] = (counts[group] ?? 0) + 1;
    return counts[group];
  };
  return flows.filter(({ source, target }) => Math.min(take(source), take(target)) <= each);
}

/** A disc's area is its group's size, largest first. Yields after each tick; the discs move in place. */
export function* groupLayout(
  sizes: number[],
  flows: readonly Flow[],
  gap: number,
): Generator<Disc[]> {
  // The start is a sunflower spiral, which the smallest groups never leave.
  let area = 0;
  const discs = sizes.map((size, index) => {
    const radius = Math.sqrt(size / Math.PI);
    area += (radius + gap) ** 2;
    const { x, y } = polar(1.15 * Math.sqrt(area), index * GOLDEN_ANGLE);
    return { x: x * Math.sqrt(ASPECT), y: y / Math.sqrt(ASPECT), radius };
  });
  const moving = discs.slice(0, MOST_SIMULATED);
  const links = mainFlows(
    flows.filter(({ target }) => target < moving.length),
    4,
  );
  const totals = moving.map((_, group) =>
    sum(links, ({ source, target, weight }) => (source === group || target === group ? weight : 0)),
  );
  const springs = links.map(({ source, target, weight }) => ({
    source,
    target,
    length: discs[source].radius + discs[target].radius + 2 * gap,
    strength: (0.6 * weight) / (Math.sqrt(totals[source] * totals[target]) || 1),
  }));
  const collision = forceCollide<Disc>(({ radius }) => radius + gap).iterations(2);
  const simulation = forceSimulation(moving)
    .stop()
    .alphaDecay(1 - 0.01 ** (1 / TICKS))
    .force(
      'link',
      forceLink<Disc, (typeof springs)[number]>(springs)
        .distance(({ length }) => length)
        .strength(({ strength }) => strength),
    )
    // A stronger pull from above and below makes the map wide.
    .force('x', forceX<Disc>().strength(0.02))
    .force('y', forceY<Disc>().strength(0.13))
    .force('collide', collision);
  const largest = max(moving, ({ radius }) => radius) ?? 1;
  for (let tick = 0; tick < TICKS; tick++) {
    // At first the discs may pass through one another, so that they can find their neighbours.
    collision.strength(Math.min(1, 0.1 + (3 * tick) / TICKS));
    simulation.tick();
    // The larger a group, the more it keeps to the middle.
    for (const disc of moving) {
      const pull = 1 - 0.05 * simulation.alpha() * (disc.radius / largest);
      disc.x *= pull;
      disc.y *= pull;
    }
    yield discs;
  }
}
