import { at, type Point } from '../layout/geometry.js';
import type { Layout } from '../layout/layout.js';
import { lineage } from '../layout/paths.js';
import type { Mark, Marks } from '../scene.js';

/** Edges beyond the tree of strongest paths. More than this would make a hairball. */
const MOST_EXTRAS = 110;

/** Bends so as to reach the outer node from the middle's side, which gathers edges into boughs. */
export function bend(a: Point, b: Point): Point {
  const [first, second] = [Math.hypot(a.x, a.y), Math.hypot(b.x, b.y)];
  const middle = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
  const outer = first > second ? a : b;
  const reach = (first + second) / 2 / Math.max(first, second);
  return {
    x: 0.55 * middle.x + 0.45 * reach * outer.x,
    y: 0.55 * middle.y + 0.45 * reach * outer.y,
  };
}

export function curve(a: Point, b: Point): string {
  return `M${at(a)}Q${at(bend(a, b))} ${at(b)}`;
}

/** The point a share of the way along the curve between two marks. */
export function along(a: Point, b: Point, share: number): Point {
  const control = bend(a, b);
  const [first, middle, last] = [(1 - share) ** 2, 2 * share * (1 - share), share ** 2];
  return {
    x: first * a.x + middle * control.x + last * b.x,
    y: first * a.y + middle * control.y + last * b.y,
  };
}

/** An edge that is drawn: on a numbered result's path to the query, on another's, or on none. */
export interface Stroke {
  kind: 'strong' | 'tree' | 'extra';
  ends: [inner: Mark, outer: Mark];
}

const isSparse = ({ links, places }: Layout) => links.length <= places.size + MOST_EXTRAS;

/** Every node's strongest path to the query, and as many other edges as stay legible. */
export function strokesOf(layout: Layout, marks: Marks, parent: number[], zoom: number): Stroke[] {
  const numbered = [...marks.values()].filter(({ role, large }) => role === 'result' && large);
  const strong = new Set(numbered.flatMap(({ index }) => lineage(parent, index)));
  const strokes: Stroke[] = [];
  for (const mark of marks.values()) {
    const next = marks.get(parent[mark.index]);
    if (next)
      strokes.push({ kind: strong.has(mark.index) ? 'strong' : 'tree', ends: [next, mark] });
  }

  const most = strokes.length + MOST_EXTRAS;
  const isShort = (a: Mark, b: Mark) =>
    Math.hypot(a.x - b.x, a.y - b.y) < 0.4 * layout.radius * zoom;
  for (const { source, target } of layout.links) {
    const [a, b] = [marks.get(source), marks.get(target)];
    if (!a || !b || parent[source] === target || parent[target] === source) continue;
    if (a.role === 'boundary' && b.role === 'boundary') continue;
    if (isSparse(layout) || (strokes.length < most && isShort(a, b))) {
      strokes.push({ kind: 'extra', ends: [a, b] });
    }
  }
  return strokes;
}

interface Props {
  layout: Layout;
  strokes: Stroke[];
  zoom: number;
}

export function Edges({ layout, strokes, zoom }: Props) {
  const paths = { strong: '', tree: '', extra: '' };
  const spokes: string[] = [];
  for (const { kind, ends } of strokes) {
    const [inner, outer] = ends;
    const inside = (layout.ring * zoom) / Math.hypot(outer.x, outer.y);
    if (kind === 'tree' && inner.x === 0 && inner.y === 0 && inside < 1) {
      // A hub's edges would black out the middle, so they are fainter until they leave the ring.
      const rim = { x: outer.x * inside, y: outer.y * inside };
      spokes.push(`M0 0L${at(rim)}`);
      paths.tree += `M${at(rim)}L${at(outer)}`;
    } else {
      paths[kind] += curve(inner, outer);
    }
  }
  const opacity = strokes.filter(({ kind }) => kind === 'tree').length > 70 ? 0.36 : 0.6;

  return (
    <g class="picture-edges">
      <path class="edges-extra" d={paths.extra} stroke-opacity={isSparse(layout) ? 0.3 : 0.2} />
      <path class="edges-tree" d={paths.tree} stroke-opacity={opacity} />
      <path
        d={spokes.join('')}
        stroke-opacity={Math.min(opacity, Math.max(0.06, 7 / spokes.length))}
      />
      <path class="edges-strong" d={paths.strong} />
    </g>
  );
}
