import { median, min } from 'd3-array';
import type { Graph, Picture } from 'nearwalk';
import { useMemo } from 'preact/hooks';
import { MOST_NODES } from '../../../wasm/contract/stored/view-names.js';
import { askAbout } from '../../../wasm/contract/stored/view-state.js';
import { Canvas, type CanvasProps } from '../../answer/picture/Canvas.js';
import { fit } from '../../answer/picture/layout/fit.js';
import { distanceBetween, mix, type Point } from '../../answer/picture/layout/geometry.js';
import { type Obstacle, SIDES } from '../../answer/picture/layout/labels.js';
import { stressLayout } from '../../answer/picture/layout/stress.js';
import type { Edge, Mark, Role, Scene, Stroke } from '../../answer/picture/scene.js';
import { type PlacedExcerpt, useExcerpt } from '../../answer/picture/use-excerpt.js';
import { useViewport } from '../../answer/picture/use-viewport.js';
import { useLabels } from '../../question/nodes/use-labels.js';
import { useStore } from '../../workspace/context.js';
import './WholeGraph.css';

interface Props extends Pick<CanvasProps, 'summary' | 'lit' | 'noteOn' | 'overlay' | 'children'> {
  whole: PlacedExcerpt;
  /** The part that the question reached. It alone tells the edges' directions. */
  picture?: Picture;
  /** In pixels, from the outermost nodes to the frame. A narrow frame gives less. */
  margin: number;
  zoomable?: boolean;
  /**
   * `spacing` is the usual distance to the nearest other node, in pixels. The scene is drawn again
   * whenever this is another function.
   */
  markOf(index: number, spacing: number, zoom: number): Omit<Mark, 'node' | 'x' | 'y'>;
  /** `known` are the edges with no unexplored end. */
  background?(marks: Mark[], known: Edge[], spacing: number): Scene['background'];
  /** Default: asks from there. */
  onPick?(node: string): void;
}

const ARROW_ONLY = { width: 1.2, opacity: 0 };
/** Beyond this many edges, labels no longer try to keep off them. */
const MOST_AVOIDED = 150;
/** The spacing is measured at about this many nodes. */
const SAMPLED = 40;
/** These lie on top of the rest, and get their labels first. */
const FOREMOST: Role[] = ['query', 'result', 'outlined'];

export const useWholeGraph = (graph: Graph) =>
  useExcerpt(graph, stressLayout, { limit: MOST_NODES });

function spacingOf(points: Point[]): number {
  const step = Math.max(1, Math.floor(points.length / SAMPLED));
  const sample = points.filter((_, index) => index % step === 0);
  const squared = (a: Point, b: Point) => (a.x - b.x) ** 2 + (a.y - b.y) ** 2 || undefined;
  return Math.sqrt(median(sample, (a) => min(points, (b) => squared(a, b))) ?? 1e4);
}

/** Points on the part of an edge where its first node's label might lie. */
function edgeObstacles(from: Mark, to: Mark): Obstacle[] {
  return [6, 14, 24].map((reach) => {
    const share = Math.min(1, (from.radius + reach) / distanceBetween(from, to));
    return { ...mix(from, to, share), width: 2, height: 2 };
  });
}

const isKnown = (mark?: Mark) => mark !== undefined && mark.role !== 'unexplored';

/** The more edges, the fainter. One whose ends have one colour takes it. */
function edgesOf({ links }: PlacedExcerpt, marks: Mark[]): Edge[] {
  const faintness = Math.min(1, Math.sqrt(250 / links.length));
  const width = links.length > 500 ? 0.7 : 1.2;
  const strokeOf = (colour: string | undefined, strength: number): Stroke => {
    const opacity = strength * (colour ? 1.3 : 1) * faintness;
    return { colour, width, opacity: Math.min(0.7, Math.max(0.09, opacity)) };
  };
  const colours = [...new Set([undefined, ...marks.map(({ colour }) => colour)])];
  const strokes = new Map(colours.map((own) => [own, [strokeOf(own, 0.35), strokeOf(own, 0.9)]]));
  return links.map(([a, b]) => {
    const from = marks[a];
    const to = marks[b];
    const pair = strokes.get(from.colour === to.colour ? from.colour : undefined) as Stroke[];
    return { from, to, stroke: pair[Number(isKnown(from) && isKnown(to))] };
  });
}

/** A graph in its fixed layout: the one map on which answers, labels and walkers are drawn. */
export function WholeGraph(props: Props) {
  const { whole, picture, margin, zoomable = false, markOf, background, ...forCanvas } = props;
  const store = useStore();
  const labelOf = useLabels(whole.graph);
  const nodes = useMemo(
    () => whole.nodes.map((node) => ({ ...node, label: labelOf(node) })),
    [whole.nodes, labelOf],
  );
  const isSmall = whole.nodes.length <= MOST_NODES;
  const viewport = useViewport({ zoomable, deferred: !isSmall });
  const { size, zoom } = viewport;
  const points = useMemo(
    () => (size ? fit(whole.positions, size, Math.min(margin, size.width / 9)) : []),
    [whole, size],
  );
  const spacing = useMemo(() => spacingOf(points), [points]) * zoom;

  function sceneIn(upright: boolean): Scene {
    const marks = points.map(({ x, y }, index): Mark => {
      const { role, radius, colour, symbol, badge, label: name } = markOf(index, spacing, zoom);
      const side = SIDES[upright ? (x < 0 ? 'left' : 'right') : y < 0 ? 'above' : 'below'];
      const label = name && { ...name, side, required: true };
      // Spreading would take several times as long, over thousands of marks.
      return {
        node: nodes[index],
        x: x * zoom,
        y: y * zoom,
        role,
        radius,
        colour,
        symbol,
        badge,
        label,
      };
    });
    const edges = edgesOf(whole, marks);
    const ends = picture?.nodes.map(({ node }) => marks[whole.indexOf.get(node) ?? -1]) ?? [];
    const arrows = ((isSmall && whole.graph.summary.directed && picture?.edges) || [])
      .map(({ source, target }) => ({ from: ends[source], to: ends[target] }))
      .filter(({ from, to }) => from !== to && isKnown(from) && isKnown(to))
      .map((arc) => ({ ...arc, stroke: ARROW_ONLY, arrow: true }));
    const known = () => edges.filter(({ from, to }) => isKnown(from) && isKnown(to));
    const inFront = FOREMOST.flatMap((role) => marks.filter((mark) => mark.role === role));
    const others = marks.filter(({ role }) => !FOREMOST.includes(role));
    return {
      // An overlay finds a mark by its node's index.
      marks: props.overlay ? marks : [...inFront, ...others],
      edges: [...edges, ...arrows],
      obstacles: (edges.length > MOST_AVOIDED ? [] : edges).flatMap(({ from, to }) => [
        ...edgeObstacles(from, to),
        ...edgeObstacles(to, from),
      ]),
      background: background?.(marks, known(), spacing),
    };
  }

  const scene = useMemo(
    () => (size && whole.settled ? sceneIn(size.height > size.width) : undefined),
    [points, zoom, markOf, nodes],
  );
  return (
    <Canvas
      onPick={(node) => store.ask(askAbout(node))}
      {...{ ...forCanvas, viewport, scene }}
      class="whole-graph"
    />
  );
}
