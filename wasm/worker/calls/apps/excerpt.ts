import type { CoreGraph } from '../../../binding/graph.js';
import { linksOf } from '../../../binding/graph.js';
import type { Excerpt } from '../../../contract/types/applications.js';
import type { Handler } from '../../engine.js';

function nearestInHops(graph: CoreGraph, start: number, limit: number): number[] {
  const found = new Set([start]);
  for (const node of found) {
    for (const next of linksOf(graph, node)) {
      if (found.size === limit) return [...found];
      found.add(next);
    }
  }
  return [...found];
}

export const excerpt: Handler<'excerpt'> = (engine, { around, limit }) =>
  engine.lock.shared(async () => {
    const { graph, directory } = engine.open;
    const start = directory.resolve(around);
    const nodes =
      directory.nodeCount <= limit ? [...directory.nodes()] : nearestInHops(graph, start, limit);
    const places = new Map(nodes.map((node, place) => [node, place]));
    const links: Excerpt['links'] = [];
    for (const [node, from] of places) {
      for (const end of linksOf(graph, node)) {
        const to = places.get(end) ?? -1;
        if (to > from) links.push([from, to]);
      }
    }
    const omitted = directory.nodeCount - nodes.length;
    return { nodes: nodes.map((node) => directory.info(node)), links, omitted };
  });
