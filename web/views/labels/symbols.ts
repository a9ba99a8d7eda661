/** A colour and a shape for each label. With 8 colours and 9 shapes, 72 labels differ. */
import { at, type Point, polar, TURN } from '../../picture/layout/geometry.js';

const COLOURS = 8;

/** Corners whose distances repeat, with the first at `turn` of a turn from straight up. */
function outline(corners: number, distances: number[], turn = 0): Point[] {
  return Array.from({ length: corners }, (_, corner) =>
    polar(distances[corner % distances.length], TURN * (corner / corners + turn - 0.25)),
  );
}

const SHAPES = [
  outline(16, [1]),
  outline(4, [1.25], 1 / 8),
  outline(3, [1.45]),
  outline(4, [1.3]),
  outline(10, [1.55, 0.68]),
  outline(3, [1.45], 1 / 2),
  outline(12, [1.3, 1.3, 0.55], -1 / 24),
  outline(8, [1.6, 0.55], 1 / 8),
  outline(5, [1.15]),
];

export const MOST_LABELS = COLOURS * SHAPES.length;

export const colourOf = (label: number): string => `var(--kind-${(label % COLOURS) + 1})`;

/** SVG path data. */
export function symbolAt(label: number, { x, y }: Point, radius: number): string {
  const corners = SHAPES[label % SHAPES.length].map((corner) =>
    at({ x: x + radius * corner.x, y: y + radius * corner.y }),
  );
  return `M${corners.join('L')}Z`;
}
