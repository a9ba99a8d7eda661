/** Springs on the edges, and Barnes-Hut repulsion. It parts the clusters of thousands of nodes. */
import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import type { Excerpt } from 'nearwalk';
import type { Point } from './geometry.js';

const TICKS = 160;

/** Yields the positions after each tick. They change in place. */
export function* forceLayout({ nodes, links }: Excerpt): Generator<Point[]> {
  const points = nodes.map(() => ({ x: Number.NaN, y: Number.NaN }));
  const simulation = forceSimulation(points)
    .stop()
    .alphaDecay(1 - 0.01 ** (1 / TICKS))
    .velocityDecay(0.25)
    .force('link', forceLink(links.map(([source, target]) => ({ source, target }))))
    .force('charge', forceManyBody().strength(-60).theta(1.2))
    .force('x', forceX().strength(0.06))
    .force('y', forceY().strength(0.08));
  for (let tick = 0; tick < TICKS; tick++) {
    simulation.tick();
    yield points;
  }
}
