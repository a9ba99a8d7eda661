/** The nodes of a search at one round and one zoom. */
import type { PictureNode } from 'nearwalk';
import { mix, type Size } from '../layout/geometry.js';
import { NARROW, type Obstacle } from '../layout/labels.js';
import type { Mark, Paint, Role } from '../scene.js';
import type { PlacedTrace } from './use-radial-layout.js';

/** By index into the picture's nodes; the query first, then by closeness. */
export type MarksByIndex = Map<number, Mark>;

/** What the search had done with a node by this round. Nothing if it had not reached it. */
export function exploredAs(node: PictureNode, round: number): Role | undefined {
  if ((node.reachedAt ?? Infinity) > round) return undefined;
  return (node.openedAt ?? Infinity) > round ? 'boundary' : 'explored';
}

const stubsFor = (degree: number) => Math.max(1, Math.min(4, Math.floor(Math.log2(degree) / 1.4)));

const isLarge = ({ role, badge }: Mark) => role === 'query' || badge !== undefined;

export function marksAt(
  placed: PlacedTrace,
  round: number,
  zoom: number,
  paint?: Paint,
): MarksByIndex {
  const { picture, rounds } = placed.trace;
  const ranks = new Map(rounds[round]?.results.map(({ node }, index) => [node, index + 1]));
  const marks: MarksByIndex = new Map();
  for (const [index, { x, y }] of placed.positions) {
    const node = picture.nodes[index];
    const rank = ranks.get(node.node);
    const linking = node.reachedAt === null && round === rounds.length - 1;
    const state = linking ? 'link' : exploredAs(node, round);
    const role = node.query ? 'query' : rank ? 'result' : state;
    if (!role) continue;

    const badge = rank && rank <= placed.badges ? rank : undefined;
    const small = (placed.dotRadius + (rank ? 1 : 0)) * zoom ** 0.25;
    marks.set(index, {
      ...{ node, role, badge, x: x * zoom, y: y * zoom },
      colour: paint?.colourOf(node),
      radius: node.query ? placed.queryRadius : badge ? placed.badgeRadius : small,
      stubs: state === 'boundary' ? stubsFor(node.degree) : 0,
    });
  }
  return marks;
}

/** The query and the numbered results always ask for a label. Of many others, only the closest. */
export function withLabels(marks: Mark[], frame: Size, zoom: number): Mark[] {
  const narrow = frame.width < NARROW;
  const others = marks.filter((mark) => !isLarge(mark)).length;
  let spare = others <= (narrow ? 25 : 40) ? others : (narrow ? 0 : 14) + 18 * (zoom ** 2 - 1);
  // The names of many query nodes would crowd out those of the results.
  const manyQueries = marks.filter(({ role }) => role === 'query').length > 4;
  return marks.map((mark) => {
    const strong = isLarge(mark);
    const named = strong ? !(manyQueries && mark.role === 'query') : spare-- >= 1;
    return named ? { ...mark, label: { text: mark.node.label, strong } } : mark;
  });
}

/** A mark's stubs, and for a result the line on which its edge mostly lies. */
export function obstaclesNear(mark: Mark): Obstacle[] {
  const distance = Math.hypot(mark.x, mark.y);
  const onRay = (share: number, side: number): Obstacle => ({
    ...mix({ x: 0, y: 0 }, mark, share),
    width: side,
    height: side,
  });
  return [
    ...(mark.stubs && distance > 0 ? [onRay(1 + (mark.radius + 3) / distance, 8)] : []),
    ...(mark.badge ? [0.25, 0.4, 0.55, 0.7].map((share) => onRay(share, 2)) : []),
  ];
}
