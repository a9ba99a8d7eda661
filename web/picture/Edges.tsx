import { at, type Point } from './layout/geometry.js';
import type { Layout } from './layout/layout.js';
import type { Mark, Marks } from './scene.js';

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

interface Props {
  layout: Layout;
  marks: Marks;
  parent: number[];
  zoom: number;
}

/** Every node's strongest path to the query, and as many other edges as stay legible. */
export function Edges({ layout, marks, parent, zoom }: Props) {
  const strong: string[] = [];
  const tree: string[] = [];
  const extra: string[] = [];
  const spokes: string[] = [];
  const small = layout.links.length <= layout.places.size + MOST_EXTRAS;
  const isShort = (a: Mark, b: Mark) =>
    Math.hypot(a.x - b.x, a.y - b.y) < 0.4 * layout.radius * zoom;

  for (const mark of marks.values()) {
    const next = marks.get(parent[mark.index]);
    if (!next) continue;
    const inside = (layout.ring * zoom) / Math.hypot(mark.x, mark.y);
    if (mark.role === 'result' && mark.large) {
      strong.push(curve(next, mark));
    } else if (next.x === 0 && next.y === 0 && inside < 1) {
      // A hub's edges would black out the middle, so they are fainter until they leave the ring.
      const rim = { x: mark.x * inside, y: mark.y * inside };
      spokes.push(`M0 0L${at(rim)}`);
      tree.push(`M${at(rim)}L${at(mark)}`);
    } else {
      tree.push(curve(next, mark));
    }
  }
  for (const { source, target } of layout.links) {
    const [a, b] = [marks.get(source), marks.get(target)];
    if (!a || !b || parent[source] === target || parent[target] === source) continue;
    if (a.role === 'boundary' && b.role === 'boundary') continue;
    if (small || (extra.length < MOST_EXTRAS && isShort(a, b))) extra.push(curve(a, b));
  }

  const opacity = tree.length > 70 ? 0.36 : 0.6;

  return (
    <g class="picture-edges">
      <path class="edges-extra" d={extra.join('')} stroke-opacity={small ? 0.3 : 0.2} />
      <path class="edges-tree" d={tree.join('')} stroke-opacity={opacity} />
      <path
        d={spokes.join('')}
        stroke-opacity={Math.min(opacity, Math.max(0.06, 7 / spokes.length))}
      />
      <path class="edges-strong" d={strong.join('')} />
    </g>
  );
}
