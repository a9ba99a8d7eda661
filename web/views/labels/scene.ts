/** What the picture of the labels shows at one zoom. */
import { fit } from '../../picture/layout/fit.js';
import type { Size } from '../../picture/layout/geometry.js';
import { colourOf } from '../../picture/marks/symbols.js';
import type { Mark, Scene, Stroke } from '../../picture/scene.js';
import type { PlacedExcerpt } from '../../picture/use-excerpt.js';

/** A node's label, by its place in the list. One that the user marked has no score. */
export interface Assignment {
  label: number;
  score?: number;
}

const MARGIN = 26;
const FEW_MARKED = 20;
const FEW_NODES = 80;

export function labelsScene(
  { nodes, links, positions }: PlacedExcerpt,
  assignments: Map<string, Assignment>,
  size: Size,
  zoom: number,
): Scene {
  const spacing = Math.sqrt((size.width * size.height) / nodes.length);
  const radius = Math.min(8, Math.max(1.6, spacing / 7)) * zoom ** 0.5;
  const marks = fit(positions, size, MARGIN, 2).map(({ x, y }, index): Mark => {
    const { label, score } = assignments.get(nodes[index].node) ?? {};
    const placed = { node: nodes[index], x: x * zoom, y: y * zoom, radius };
    if (label === undefined) return { ...placed, role: 'hollow' };
    const labelled = { ...placed, symbol: label, colour: colourOf(label) };
    if (score !== undefined) return { ...labelled, role: 'filled' };
    return { ...labelled, role: 'outlined', radius: 1.4 * radius + 1.5 };
  });

  // An edge within one label takes its colour.
  const opacity = links.length > 1000 ? 0.2 : 0.4;
  const strokes = new Map<string | undefined, Stroke>();
  const edges = links.map(([a, b]) => {
    const colour = marks[a].colour === marks[b].colour ? marks[a].colour : undefined;
    const stroke = strokes.get(colour) ?? { colour, width: 0.8, opacity };
    strokes.set(colour, stroke);
    return { from: marks[a], to: marks[b], stroke };
  });

  // The marked nodes ask for a name first, if they are few, and then the best-connected others.
  const marked = marks.filter(({ role }) => role === 'outlined');
  const others = marks.filter(({ role }) => role !== 'outlined');
  others.sort((a, b) => b.node.degree - a.node.degree);
  const named = others.filter(({ node }) => nodes.length <= FEW_NODES || !/^\d+$/.test(node.label));
  for (const mark of [...(marked.length <= FEW_MARKED ? marked : []), ...named.slice(0, FEW_NODES)])
    mark.label = { text: mark.node.label, strong: mark.role === 'outlined' };
  return { marks: [...marked, ...others], edges };
}
