/** The nodes of a search at one round and one zoom. */
import { max, range } from 'd3-array';
import type { NodeInfo, PictureNode } from 'nearwalk';
import type { Rank } from '../../../../wasm/contract/ranked-list.js';
import { formatRank } from '../../../../wasm/contract/wording/lists.js';
import { mix, polar, type Size } from '../layout/geometry.js';
import { NARROW, type Obstacle } from '../layout/labels.js';
import { separate } from '../layout/radial/angles.js';
import { RIM_GAP } from '../layout/radial/radial.js';
import type { Mark, Paint, Role } from '../scene.js';
import type { PlacedTrace } from './use-radial-layout.js';

/** By index into the picture's nodes; the query first, then by closeness. */
export type MarksByIndex = Map<number, Mark>;

export interface Drawing {
  placed: PlacedTrace;
  marks: MarksByIndex;
  /** The radius on which the boundary lies, if there is one. */
  rim?: number;
  size: Size;
  zoom: number;
  /** Of the edges that matter. */
  colour: string;
}

/** What the search had done with a node by this round. Nothing if it had not reached it. */
export function exploredAs(node: PictureNode, round: number): Role | undefined {
  if ((node.reachedAt ?? Infinity) > round) return undefined;
  return (node.openedAt ?? Infinity) > round ? 'boundary' : 'explored';
}

const stubsFor = (degree: number) => Math.max(1, Math.min(4, Math.floor(Math.log2(degree) / 1.4)));

const isLarge = ({ role, badge }: Mark) => role === 'query' || badge !== undefined;

/** How a view names and colours nodes. */
export interface Appearance {
  nameOf?(node: Pick<NodeInfo, 'node' | 'label'>): string;
  paint?: Paint;
  /** By id, where a node's rank is not its place in the list, as in a tie. */
  ranks?: ReadonlyMap<string, Rank>;
}

/** The marks, and the radius of the rim if the search had a boundary to put on it. */
export function marksAt(
  placed: PlacedTrace,
  round: number,
  zoom: number,
  { nameOf, paint, ranks }: Appearance,
): { marks: MarksByIndex; rim?: number } {
  const { picture, rounds } = placed.trace;
  const isLast = round === rounds.length - 1;
  const places = new Map(rounds[round]?.results.map(({ node }, index) => [node, index + 1]));
  const marks: MarksByIndex = new Map();
  for (const [index, { x, y }] of placed.positions) {
    const node = picture.nodes[index];
    const rank = places.get(node.node);
    const question = node.reachedAt === null && isLast ? 'link' : exploredAs(node, round);
    const role = node.query ? 'query' : rank ? 'result' : question;
    if (!role) continue;

    const badge =
      rank && rank <= placed.badges
        ? formatRank(ranks?.get(node.node) ?? { rank, tied: false })
        : undefined;
    const small = (placed.dotRadius + (role === 'explored' ? 0 : 0.7)) * zoom ** 0.25;
    marks.set(index, {
      ...{ role, badge, x: x * zoom, y: y * zoom },
      node: nameOf ? { ...node, label: nameOf(node) } : node,
      colour: paint?.colourOf(node),
      radius: node.query ? placed.queryRadius : badge ? placed.badgeRadius : small,
      stubs: question === 'boundary' ? stubsFor(node.degree) : 0,
    });
  }

  const all = [...marks.values()];
  const boundary = all.filter(({ role }) => role === 'boundary');
  if (boundary.length === 0) return { marks };
  if (isLast) return { marks, rim: placed.radius * zoom };
  // In an earlier round the rim lies just outside what had been read by then.
  const inside = max(all, ({ x, y, role }) => (role === 'boundary' ? 0 : Math.hypot(x, y))) ?? 0;
  const rim = Math.min(placed.radius * zoom, Math.max(inside, placed.ring * zoom) + RIM_GAP);
  const angle = Float64Array.from(boundary, ({ x, y }) => Math.atan2(y, x));
  separate(range(boundary.length), angle, 11 / rim);
  for (const [place, mark] of boundary.entries()) Object.assign(mark, polar(rim, angle[place]));
  return { marks, rim };
}

/** The query and the numbered results always ask for a label. Of many others, only the closest. */
export function withLabels(marks: Mark[], frame: Size, zoom: number): Mark[] {
  const narrow = frame.width < NARROW;
  const others = marks.filter((mark) => !isLarge(mark)).length;
  let spare = others <= (narrow ? 25 : 40) ? others : (narrow ? 0 : 16) + 18 * (zoom ** 2 - 1);
  // The names of many query nodes would crowd out those of the results.
  const manyQueries = marks.filter(({ role }) => role === 'query').length > 4;
  return marks.map((mark) => {
    const strong = isLarge(mark);
    const named = strong ? !(manyQueries && mark.role === 'query') : spare-- >= 1;
    return named ? { ...mark, label: { text: mark.node.label, strong } } : mark;
  });
}

/** Where a mark's stubs lie. */
export function obstaclesNear(mark: Mark): Obstacle[] {
  const distance = Math.hypot(mark.x, mark.y);
  if (!mark.stubs || distance === 0) return [];
  return [{ ...mix({ x: 0, y: 0 }, mark, 1 + (mark.radius + 3) / distance), width: 8, height: 8 }];
}
