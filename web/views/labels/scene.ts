/** What the map shows at one zoom: plain data, ready to draw. */
import type { NodeInfo } from 'nearwalk';
import type { Point, Size } from '../../picture/layout/geometry.js';
import { type Label, type Measure, placeLabels } from '../../picture/layout/labels.js';
import type { GraphMap } from './use-map.js';

/** A label by its place in the list. A marked node has no score. */
export interface Verdict {
  label: number;
  score?: number;
}

export interface Dot extends Point {
  node: NodeInfo;
  radius: number;
  marked: boolean;
  verdict?: Verdict;
}

const MARGIN = 26;
const FEW_MARKS = 20;
const FEW_NODES = 80;

export function dotsOf(
  { nodes, places }: GraphMap,
  verdictOf: (node: string) => Verdict | undefined,
  { width, height }: Size,
  zoom: number,
): Dot[] {
  const room = Math.sqrt((width * height) / nodes.length);
  const radius = Math.min(8, Math.max(1.6, room / 7)) * zoom ** 0.5;
  return nodes.map((node, index) => {
    const verdict = verdictOf(node.node);
    const marked = verdict !== undefined && verdict.score === undefined;
    return {
      node,
      x: places[index].x * (width / 2 - MARGIN) * zoom,
      y: places[index].y * (height / 2 - MARGIN) * zoom,
      radius: marked ? 1.4 * radius + 1.5 : radius,
      marked,
      verdict,
    };
  });
}

/** Marks ask for a name first, if they are few, and then the best-connected others. */
export function nameDots(dots: Dot[], frame: Size, zoom: number, measure: Measure): Label[] {
  const marks = dots.filter(({ marked }) => marked);
  const strong = marks.length <= FEW_MARKS ? marks : [];
  const others = dots
    .filter(
      ({ node, marked }) => !marked && (dots.length <= FEW_NODES || !/^\d+$/.test(node.label)),
    )
    .sort((a, b) => b.node.degree - a.node.degree)
    .slice(0, FEW_NODES);
  const requests = [...strong, ...others].map(({ node, x, y, radius, marked }, key) => ({
    key,
    text: node.label,
    x,
    y,
    radius: radius + 2,
    strong: marked,
    font: marked ? { size: 12.5, weight: 600 } : { size: 11, weight: 400 },
  }));
  const obstacles = dots.map(({ x, y, radius, marked }) => ({
    x,
    y,
    width: 2 * radius,
    height: 2 * radius,
    large: marked,
  }));
  const zoomed = { width: frame.width * zoom, height: frame.height * zoom };
  return placeLabels(requests, obstacles, zoomed, measure);
}
