import { mean } from 'd3-array';
import type { Excerpt, Graph } from 'nearwalk';
import { useMemo } from 'preact/hooks';
import { useRequest } from '../../workspace/use-request.js';
import type { Point } from './layout/geometry.js';

/** A part of the graph with a position for each node, on any scale. */
export interface PlacedExcerpt extends Excerpt {
  graph: Graph;
  positions: Point[];
  indexOf: Map<string, number>;
  /** False while the layout is still under way. */
  settled: boolean;
}

/** Yields ever better positions, so that its caller can pause between them. */
type Layout = (excerpt: Excerpt) => Iterable<Point[]>;

interface Options {
  limit: number;
  around?: string;
  /** Given for a layout that is worth keeping. */
  job?: string;
  /** Comes before each excerpt. */
  prepare?(signal: AbortSignal): Promise<unknown>;
}

const MOST_LINKS = 12_000;
const SLICE_MILLISECONDS = 12;
const DRAW_MILLISECONDS = 500;

/** Among very many links, a few for each node say where it belongs. */
function thinned(excerpt: Excerpt): Excerpt {
  const { nodes, links } = excerpt;
  if (links.length <= MOST_LINKS) return excerpt;
  const left = nodes.map(() => 4);
  return { ...excerpt, links: links.filter(([a, b]) => Math.max(left[a]--, left[b]--) > 0) };
}

/** The nodes' own `x` and `y`, or longitude and latitude, if all have them. y is upwards. */
function givenPositions({ nodes }: Excerpt): Point[] | undefined {
  const names = Object.keys(nodes[0]?.attributes ?? {});
  function pointsBy(across: RegExp, up: RegExp): Point[] | undefined {
    const [x, y] = [across, up].map((pattern) => names.find((name) => pattern.test(name)) ?? '');
    const given = nodes.map(({ attributes: own }) => ({
      x: Number(own?.[x]),
      y: -Number(own?.[y]),
    }));
    const areSpread = given.some((point) => point.x !== given[0].x || point.y !== given[0].y);
    return areSpread && given.every((point) => Number.isFinite(point.x + point.y))
      ? given
      : undefined;
  }
  const places = pointsBy(/^(lon|lng|long|longitude)$/i, /^(lat|latitude)$/i);
  // A degree of longitude is shorter away from the equator.
  const width = Math.cos((Math.PI / 180) * (mean(places ?? [], ({ y }) => y) ?? 0));
  return pointsBy(/^x$/i, /^y$/i) ?? places?.map(({ x, y }) => ({ x: width * x, y }));
}

/**
 * The whole graph if it is within the limit, else the part around one node. The positions depend
 * on the graph alone. The excerpt before stays until this one is ready, so that nothing flickers.
 */
export function useExcerpt(
  graph: Graph,
  layout: Layout,
  { limit, around, prepare, job }: Options,
): PlacedExcerpt | undefined {
  const { result } = useRequest<PlacedExcerpt>(
    graph,
    [limit, around],
    async (controls) => {
      const { signal, onEarly } = controls;
      await prepare?.(signal);
      const excerpt = thinned(
        await graph
          .excerpt({ around, limit, signal })
          .catch(() => graph.excerpt({ limit, signal })),
      );
      const indexOf = new Map(excerpt.nodes.map(({ node }, index) => [node, index]));
      let positions = givenPositions(excerpt) ?? [];
      const placed = (settled: boolean) => ({ ...excerpt, graph, indexOf, positions, settled });
      let [pausedAt, drawnAt] = [performance.now(), performance.now()];
      for (positions of positions.length > 0 ? [] : layout(excerpt)) {
        if (performance.now() < pausedAt + SLICE_MILLISECONDS) continue;
        await new Promise((resolve) => setTimeout(resolve));
        signal.throwIfAborted();
        pausedAt = performance.now();
        if (pausedAt < drawnAt + DRAW_MILLISECONDS) continue;
        onEarly(placed(false));
        drawnAt = pausedAt;
      }
      return placed(true);
    },
    { job },
  );
  return useMemo(() => {
    // A finished map may be from an earlier reading of the same revision.
    return result && { ...result.value, graph: result.subject as Graph };
  }, [result]);
}
