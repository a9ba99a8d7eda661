/** A link in the middle, a fan of neighbours behind each end, and those of both above the link. */
import type { Excerpt, NodeInfo } from 'nearwalk';
import type { Size } from '../../answer/picture/layout/geometry.js';
import { SIDES } from '../../answer/picture/layout/labels.js';
import type { Edge, Mark, Scene, Stroke } from '../../answer/picture/scene.js';

const ROW_HEIGHT = 26;
const LABEL_WIDTH = 115;
const MOST = { inFan: 14, shared: 3, width: 440 };
const SPOKE: Stroke = { width: 1, opacity: 0.6 };
const LINK: Stroke = { colour: 'var(--accent)', width: 3.5, opacity: 1 };

/** Most edges first. */
function neighboursOf(end: string, { nodes, links }: Excerpt): NodeInfo[] {
  return links
    .flatMap(([a, b]) => (nodes[a].node === end ? nodes[b] : nodes[b].node === end ? nodes[a] : []))
    .sort((a, b) => b.degree - a.degree);
}

export function circlesScene(
  ends: string[],
  sides: Excerpt[],
  size: Size,
  directed: boolean,
): Scene {
  const width = Math.min(Math.max(size.width - 2 * LABEL_WIDTH, 0.3 * size.width), MOST.width);
  const around = ends.map((end, side) => neighboursOf(end, sides[side]));
  const has = (side: number, id: string) => around[side].some(({ node }) => node === id);
  const hubs = ends.map((end, side): Mark => {
    const node = sides[side].nodes.find(({ node }) => node === end) as NodeInfo;
    // An eighth of a turn towards the link keeps it clear of the fan.
    const label = { text: node.label, strong: true, side: (side ? SIDES.below : SIDES.above) + 2 };
    return { node, role: 'result', radius: 9, x: (side - 0.5) * 0.4 * width, y: 0, label };
  });
  const marks = [...hubs];
  const edges: Edge[] = [];
  const add = (node: NodeInfo, x: number, y: number, side: number, linked: Mark[]) => {
    const mark: Mark = { node, role: 'explored', radius: 4, colour: 'var(--ink-soft)', x, y };
    marks.push({ ...mark, label: { text: node.label, strong: false, side } });
    for (const from of linked) edges.push({ from, to: mark, stroke: SPOKE });
  };

  const shared = around[0].filter(({ node }) => has(1, node)).slice(0, MOST.shared);
  for (const [at, node] of shared.entries()) {
    add(node, 0, -(2.5 + 1.5 * at) * ROW_HEIGHT, SIDES.above, hubs);
  }
  const rows = Math.min(MOST.inFan, Math.floor(size.height / ROW_HEIGHT) - 1);
  for (const [side, sign] of [-1, 1].entries()) {
    const own = around[side].filter(({ node }) => !ends.includes(node) && !has(1 - side, node));
    for (const [at, node] of own.slice(0, rows).entries()) {
      const row = at - (Math.min(own.length, rows) - 1) / 2;
      const reach = 0.5 - 0.12 * ((2 * row) / rows) ** 2;
      const outward = side ? SIDES.right : SIDES.left;
      add(node, sign * reach * width, row * ROW_HEIGHT, outward, [hubs[side]]);
    }
  }
  edges.push({ from: hubs[0], to: hubs[1], stroke: LINK, arrow: directed });
  return { marks, edges };
}
