/** A part of the graph with a place for each node. It stays put while marks come and go. */
import { extent } from 'd3-array';
import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import type { Excerpt, Graph } from 'nearwalk';
import { useEffect, useState } from 'preact/hooks';
import type { Point } from '../../picture/layout/geometry.js';
import { useStore } from '../../state/context.js';

export interface GraphMap extends Excerpt {
  /** Each from -1 to 1. */
  places: Point[];
  settled: boolean;
}

const WHOLE_NODES = 3000;
const PART_NODES = 600;
const MOST_LINKS = 12_000;
const TICKS = 160;
const SLICE_MILLISECONDS = 12;
const DRAW_MILLISECONDS = 500;

/** In a crowd of links, a few for each node say where it belongs. */
function thinned({ nodes, links }: Excerpt): Excerpt['links'] {
  if (links.length <= MOST_LINKS) return links;
  const left = nodes.map(() => 4);
  return links.filter(([a, b]) => Math.max(left[a]--, left[b]--) > 0);
}

function fitted(points: Point[]): Point[] {
  const [toX, toY] = (['x', 'y'] as const).map((axis) => {
    const [low = 0, high = 0] = extent(points, (point) => point[axis]);
    return (point: Point) => (high > low ? (2 * (point[axis] - low)) / (high - low) - 1 : 0);
  });
  return points.map((point) => ({ x: toX(point), y: toY(point) }));
}

async function layOut(excerpt: Excerpt, signal: AbortSignal, show: (map: GraphMap) => void) {
  const links = thinned(excerpt);
  const points = excerpt.nodes.map(() => ({ x: Number.NaN, y: Number.NaN }));
  const simulation = forceSimulation(points)
    .stop()
    .alphaDecay(1 - 0.01 ** (1 / TICKS))
    .velocityDecay(0.25)
    .force('link', forceLink(links.map(([source, target]) => ({ source, target }))))
    .force('charge', forceManyBody().strength(-60).theta(1.2))
    .force('x', forceX().strength(0.06))
    .force('y', forceY().strength(0.08));
  let drawnAt = performance.now();
  for (let tick = 0; tick < TICKS; ) {
    await new Promise((resolve) => setTimeout(resolve));
    if (signal.aborted) return;
    const until = performance.now() + SLICE_MILLISECONDS;
    for (; tick < TICKS && performance.now() < until; tick++) simulation.tick();
    const settled = tick === TICKS;
    if (!settled && performance.now() < drawnAt + DRAW_MILLISECONDS) continue;
    show({ ...excerpt, links, places: fitted(points), settled });
    drawnAt = performance.now();
  }
}

/** The whole graph if it can be drawn, else the part around this node. */
export function useMap(graph: Graph, focus: string): GraphMap | undefined {
  const [shown, setShown] = useState<{ graph: Graph; map: GraphMap }>();
  const isWhole = graph.summary.nodes <= WHOLE_NODES;
  const around = isWhole ? undefined : focus;

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const limit = isWhole ? WHOLE_NODES : PART_NODES;
    graph
      .excerpt({ around, limit, signal })
      .catch(() => graph.excerpt({ limit, signal }))
      .then(
        (excerpt) => layOut(excerpt, signal, (map) => setShown({ graph, map })),
        // Overtaken by another node or graph.
        () => {},
      );
    return () => controller.abort();
  }, [graph, around, useStore().revision.value]);

  return shown?.graph === graph ? shown.map : undefined;
}
