/** A colour and a shape for each category. With 8 colours and 9 shapes, 72 categories differ. */
import { pairs } from 'd3-array';
import { type Point, polar, TURN } from '../layout/geometry.js';

const COLOURS = 8;

/** Corners whose distances repeat, with the first at `turn` of a turn from straight up. */
function polygon(corners: number, distances: number[], turn = 0): Point[] {
  return Array.from({ length: corners }, (_, corner) =>
    polar(distances[corner % distances.length], TURN * (corner / corners + turn - 0.25)),
  );
}

const SHAPES = [
  polygon(12, [1.02]),
  polygon(4, [1.25], 1 / 8),
  polygon(3, [1.45]),
  polygon(4, [1.25]),
  polygon(10, [1.55, 0.68]),
  polygon(3, [1.45], 1 / 2),
  polygon(12, [1.3, 1.3, 0.55], -1 / 24),
  polygon(8, [1.6, 0.55], 1 / 8),
  polygon(5, [1.15]),
];

export const MOST_CATEGORIES = COLOURS * SHAPES.length;
export const SQUARE = 1;
export const DIAMOND = 3;

export const colourOf = (category: number): string => `var(--kind-${(category % COLOURS) + 1})`;

export const COLOURS_BESIDE_RESULTS = 10;

/** Never the first colour, which is the results'. */
export const besideResults = (category: number): string =>
  `var(--kind-${2 + (category % COLOURS_BESIDE_RESULTS)})`;

/** SVG path data that starts from the symbol's centre, wherever the pen is. */
export function symbolPath(category: number, radius: number): string {
  const [first, ...steps] = pairs([{ x: 0, y: 0 }, ...SHAPES[category % SHAPES.length]], (a, b) =>
    [b.x - a.x, b.y - a.y].map((step) => (radius * step).toFixed(2)).join(' '),
  );
  return `m${first}l${steps.join(' ')}z`;
}
