import { median, min } from 'd3-array';
import type { Graph, Picture } from 'nearwalk';
import { useMemo } from 'preact/hooks';
import { MOST_NODES } from '../../../wasm/contract/stored/view-names.js';
import { askAbout } from '../../../wasm/contract/stored/view-state.js';
import { Canvas, type CanvasProps } from '../../picture/Canvas.js';
import { fit } from '../../picture/layout/fit.js';
import { distanceBetween, mix, type Point } from '../../picture/layout/geometry.js';
import { type Obstacle, SIDES } from '../../picture/layout/labels.js';
import { stressLayout } from '../../picture/layout/stress.js';
import type { Edge, Mark, Scene } from '../../picture/scene.js';
import { type PlacedExcerpt, useExcerpt } from '../../picture/use-excerpt.js';
import { useViewport } from '../../picture/use-viewport.js';
import { useStore } from '../../state/context.js';
import './WholeGraph.css';

interface Props extends Pick<CanvasProps, 'summary' | 'lit' | 'children'> {
  whole: PlacedExcerpt;
  /** The part that the question reached. It alone tells the edges' directions. */
  picture?: Picture;
  /** In pixels, from the outermost nodes to the frame. A narrow frame gives less. */
  margin: number;
  /** `spacing` is the usual distance to the nearest other node, in pixels. */
  markOf(index: number, spacing: number): Omit<Mark, 'node' | 'x' | 'y'>;
  /** `known` are the edges with no unexplored end. */
  background?(marks: Mark[], known: Edge[], spacing: number): Scene['background'];
  overlay?: CanvasProps['overlay'];
}

const UNKNOWN = { width: 1.2, opacity: 0.3 };
const KNOWN = { width: 1.2, opacity: 0.9 };
const ARROW_ONLY = { width: 1.2, opacity: 0 };
/** Beyond this many edges, labels no longer try to keep off them. */
const MOST_AVOIDED = 150;

export const useWholeGraph = (graph: Graph) =>
  useExcerpt(graph, stressLayout, { limit: MOST_NODES });

function spacingOf(points: Point[]): number {
  return median(points, (a) => min(points, (b) => distanceBetween(a, b) || undefined)) ?? 100;
}

/** Points on the part of an edge where its first node's label might lie. */
function edgeObstacles(from: Mark, to: Mark): Obstacle[] {
  return [6, 14, 24].map((reach) => {
    const share = Math.min(1, (from.radius + reach) / distanceBetween(from, to));
    return { ...mix(from, to, share), width: 2, height: 2 };
  });
}

/** A whole small graph in its fixed layout. A click on a node asks from there. */
export function WholeGraph({ whole, picture, margin, markOf, background, ...forCanvas }: Props) {
  const store = useStore();
  const viewport = useViewport({ zoomable: false });
  const { size } = viewport;
  const points = useMemo(
    () => (size ? fit(whole.positions, size, Math.min(margin, size.width / 9)) : []),
    [whole, size],
  );
  const spacing = useMemo(() => spacingOf(points), [points]);

  function sceneIn(upright: boolean): Scene {
    const marks = points.map(({ x, y }, index): Mark => {
      const { label, ...look } = markOf(index, spacing);
      const side = SIDES[upright ? (x < 0 ? 'left' : 'right') : y < 0 ? 'above' : 'below'];
      const node = whole.nodes[index];
      return { ...look, node, x, y, label: label && { ...label, side, required: true } };
    });
    const isKnown = (mark?: Mark) => mark && mark.role !== 'unexplored';
    const edges = whole.links.map(([a, b]): Edge => {
      const [from, to] = [marks[a], marks[b]];
      return { from, to, stroke: isKnown(from) && isKnown(to) ? KNOWN : UNKNOWN };
    });
    const ends = picture?.nodes.map(({ node }) => marks[whole.indexOf.get(node) ?? -1]) ?? [];
    const arrows = ((whole.graph.summary.directed && picture?.edges) || [])
      .map(({ source, target }) => ({ from: ends[source], to: ends[target] }))
      .filter(({ from, to }) => from !== to && isKnown(from) && isKnown(to))
      .map((arc) => ({ ...arc, stroke: ARROW_ONLY, arrow: true }));
    const known = edges.filter(({ stroke }) => stroke === KNOWN);
    return {
      marks,
      edges: [...edges, ...arrows],
      obstacles: (edges.length > MOST_AVOIDED ? [] : edges).flatMap(({ from, to }) => [
        ...edgeObstacles(from, to),
        ...edgeObstacles(to, from),
      ]),
      background: background?.(marks, known, spacing),
    };
  }

  return (
    <Canvas
      {...forCanvas}
      class="whole-graph"
      viewport={viewport}
      scene={size && sceneIn(size.height > size.width)}
      onPick={(node) => store.update(askAbout(node))}
    />
  );
}
