import type { ComponentChildren } from 'preact';
import type { Point, Size } from '../../picture/layout/geometry.js';
import { type Label, type Measure, placeLabels } from '../../picture/layout/labels.js';
import { fontsFor } from '../../picture/type.js';

/** How a node is drawn on the board. */
export interface Piece {
  /** Centred on the origin. */
  glyph: ComponentChildren;
  radius: number;
  text?: string;
  strong?: boolean;
}

type Placed = Piece & Point & { key: number };

/** Beyond this many edges, labels no longer try to keep off them. */
const MOST_AVOIDED = 150;
const [RIGHT, BELOW, LEFT, ABOVE] = [0, 4, 8, 12];

/** Specks on the stretch of an edge where its node's label might lie. */
function specks(from: Placed, to: Placed) {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  return [6, 14, 24].map((reach) => {
    const share = Math.min(1, (from.radius + reach) / length);
    const [x, y] = [from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)];
    return { x, y, width: 2, height: 2, large: false };
  });
}

/** Strong labels first, each where it covers the fewest edges. */
export function labelPieces(
  pieces: Placed[],
  links: number[][],
  frame: Size,
  measure: Measure,
): Label[] {
  const fonts = fontsFor(frame);
  const upright = frame.height > frame.width;
  const requests = pieces
    .filter(({ text }) => text)
    .sort((a, b) => Number(b.strong ?? 0) - Number(a.strong ?? 0))
    .map(({ key, x, y, radius, text = '', strong }) => ({
      ...{ key, x, y, text, strong: true, radius: radius + 2 },
      side: upright ? (x < 0 ? LEFT : RIGHT) : y < 0 ? ABOVE : BELOW,
      font: strong ? fonts.strong : fonts.plain,
    }));
  const nodes = pieces.map(({ x, y, radius }) => ({
    ...{ x, y, width: 2 * radius, height: 2 * radius },
    large: radius > 7,
  }));
  const edges = (links.length > MOST_AVOIDED ? [] : links).flatMap(([a, b]) => [
    ...specks(pieces[a], pieces[b]),
    ...specks(pieces[b], pieces[a]),
  ]);
  return placeLabels(requests, [...nodes, ...edges], frame, measure);
}
