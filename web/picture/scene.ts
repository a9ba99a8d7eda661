/** What the picture shows at one round and one zoom: plain data, ready to draw. */
import type { PictureNode, RankingRound, Trace } from 'nearwalk';
import type { Point } from './layout/geometry.js';
import type { Layout } from './layout/layout.js';

/** `link` is a node that the search has not reached, drawn because it joins others. */
export type Role = 'query' | 'result' | 'explored' | 'boundary' | 'link';

export interface Mark extends Point {
  index: number;
  node: PictureNode;
  role: Role;
  rank?: number;
  /** Whether it is big enough to carry a number and deserves a strong label. */
  large: boolean;
  radius: number;
  /** Stand for the edges not read: more for more, and none off the boundary. */
  stubs: number;
  /** A CSS colour in place of its role's. */
  colour?: string;
}

/** Colours for nodes, by what a view knows of them. */
export interface Paint {
  /** A CSS colour such as `var(--kind-2)`, or nothing for the colour of the node's role. */
  colourOf(node: PictureNode): string | undefined;
  legend: readonly { title: string; colour: string }[];
}

export type Marks = Map<number, Mark>;

export function marksAt(
  { picture, rounds }: Trace<RankingRound>,
  round: number,
  layout: Layout,
  zoom: number,
  paint?: Paint,
): Marks {
  const ranks = new Map(rounds[round]?.results.map(({ node }, index) => [node, index + 1]));
  const marks: Marks = new Map();
  for (const { index, x, y } of layout.places.values()) {
    const node = picture.nodes[index];
    const rank = ranks.get(node.node);
    const reached = node.reachedAt !== null && node.reachedAt <= round;
    const linking = node.reachedAt === null && round === rounds.length - 1;
    if (!reached && !linking && !node.query && !rank) continue;

    const onBoundary = reached && (node.openedAt === null || node.openedAt > round);
    const unranked = linking ? 'link' : onBoundary ? 'boundary' : 'explored';
    const large = node.query || (rank !== undefined && rank <= layout.badges);
    const badge = node.query ? layout.hub : layout.badge;
    marks.set(index, {
      index,
      node,
      x: x * zoom,
      y: y * zoom,
      role: node.query ? 'query' : rank ? 'result' : unranked,
      rank,
      colour: paint?.colourOf(node),
      large,
      radius: large ? badge : (layout.dot + (rank ? 1 : 0)) * zoom ** 0.25,
      stubs: onBoundary ? Math.max(1, Math.min(4, Math.floor(Math.log2(node.degree) / 1.4))) : 0,
    });
  }
  return marks;
}
