/** What the picture of a search shows: all of it, and the paths to one node. */
import { pairs } from 'd3-array';
import { radial } from '../layout/curves.js';
import { distanceBetween, type Size } from '../layout/geometry.js';
import { pathToRoot, strongestPaths } from '../layout/paths.js';
import { Edges } from '../marks/Edges.js';
import type { Edge, Mark, Scene } from '../scene.js';
import { type MarksByIndex, obstaclesNear, withLabels } from './marks.js';
import type { PlacedTrace } from './use-radial-layout.js';

export interface Drawing {
  placed: PlacedTrace;
  marks: MarksByIndex;
  size: Size;
  zoom: number;
}

/** Edges beyond the tree of strongest paths. More than this could not be told apart. */
const MOST_EXTRAS = 110;
const ACCENT = 'var(--accent)';
const TO_RESULT = { colour: ACCENT, width: 1.5, opacity: 0.7 };

/** All edges outside the tree if they are few, and else the strongest of the short ones. */
function extraEdges({ placed, marks, zoom }: Drawing): Edge[] {
  const { links, positions, radius, trees } = placed;
  const sparse = links.length <= positions.size + MOST_EXTRAS;
  const stroke = { width: 0.8, opacity: sparse ? 0.3 : 0.2 };
  const edges = links.flatMap(({ source, target }) => {
    const [from, to] = [marks.get(source), marks.get(target)];
    if (!from || !to || (from.role === 'boundary' && to.role === 'boundary')) return [];
    if (trees.parent[source] === target || trees.parent[target] === source) return [];
    return sparse || distanceBetween(from, to) < 0.4 * radius * zoom ? [{ from, to, stroke }] : [];
  });
  return sparse ? edges : edges.slice(0, MOST_EXTRAS);
}

function sceneOf(marks: Mark[], edges: Edge[], { size, zoom }: Drawing): Scene {
  const obstacles = marks.flatMap(obstaclesNear);
  return { marks: withLabels(marks, size, zoom), edges, curve: radial, obstacles };
}

/** Every node with its strongest path to the query, and as many other edges as stay legible. */
export function neighbourhoodScene(drawing: Drawing): Scene {
  const { placed, marks, zoom } = drawing;
  const { parent } = placed.trees;
  const ring = placed.ring * zoom;
  const toResults = new Set(
    [...marks].flatMap(([index, { badge }]) => (badge ? pathToRoot(parent, index) : [])),
  );
  const plain = { width: 1, opacity: marks.size - toResults.size > 70 ? 0.36 : 0.6 };
  const [strong, spokes, tree]: Edge[][] = [[], [], []];
  for (const [index, to] of marks) {
    const from = marks.get(parent[index]);
    if (!from) continue;
    const isSpoke = from.x === 0 && from.y === 0 && distanceBetween(from, to) > ring;
    if (toResults.has(index)) strong.push({ from, to, stroke: TO_RESULT });
    else (isSpoke ? spokes : tree).push({ from, to, stroke: plain });
  }

  // A hub's edges would black out the middle. They are drawn faintly, and again under the disc, so
  // that outside it the two add up to a plain edge.
  const faint = { width: 1, opacity: Math.min(plain.opacity, Math.max(0.06, 7 / spokes.length)) };
  const rest = { width: 1, opacity: 1 - (1 - plain.opacity) / (1 - faint.opacity) };
  const faintSpokes = spokes.map((edge) => ({ ...edge, stroke: faint }));
  const edges = [...extraEdges(drawing), ...tree, ...faintSpokes, ...strong];
  return {
    ...sceneOf([...marks.values()], edges, drawing),
    background: (
      <>
        <Edges edges={spokes.map((edge) => ({ ...edge, stroke: rest }))} />
        <circle class="results-disc" r={ring} />
      </>
    ),
  };
}

/** One node and its strongest paths to the query. */
export function pathsScene(drawing: Drawing, node: string): Scene {
  const { placed, marks } = drawing;
  const index = placed.trace.picture.nodes.findIndex((own) => own.node === node);
  const paths = strongestPaths(placed.trees, index)
    .map((path) => path.map((step) => marks.get(step)))
    .filter((path): path is Mark[] => path.every(Boolean));
  const edges = paths.flatMap((path, order) => {
    const stroke = { colour: ACCENT, width: order ? 1.4 : 2.6, opacity: 1 };
    return pairs(path, (from, to) => ({ from, to, stroke, arrow: Boolean(placed.trees.back) }));
  });
  const onPaths = new Set([marks.get(index), ...paths.flat()]);
  const shown = [...marks.values()].filter((mark) => onPaths.has(mark));
  return sceneOf(shown, edges, drawing);
}
