/**
 * A radial layout, in pixels from the query. Distance keeps the order of closeness: the results lie
 * on a disc, the other explored nodes around it, and the boundary on the rim. Direction follows the
 * edges, so results that belong together lie side by side.
 */
import type { Picture, Result } from 'nearwalk';
import { type Point, polar, type Size, TURN } from '../geometry.js';
import type { PathTrees } from '../paths.js';
import {
  type Angles,
  clusterAngles,
  findAngles,
  type Link,
  meanAngle,
  separate,
  spaceEvenly,
} from './angles.js';
import { orderedClusters, type Similarity, similarities } from './clusters.js';
import { selectOthers } from './select.js';

/** The space that is kept clear for a mark. */
interface Disc extends Point {
  room: number;
}

export interface RadialLayout {
  /** By index into the picture's nodes; the query first, then by closeness. */
  positions: Map<number, Point>;
  /** Between placed nodes, one for each pair, strongest first. */
  links: Link[];
  /** The results that have room for a number, and how alike each two of them are. */
  numbered: number[];
  similarity: Similarity[][];
  /** The radii of the results' disc and of the rim. */
  ring: number;
  radius: number;
  /** The radius of a numbered mark, and how many results can have one. */
  badgeRadius: number;
  badges: number;
  /** The radii of a query's mark, and of any other. */
  queryRadius: number;
  dotRadius: number;
}

/** Where a picture of the same query had its nodes, by id, and which of them it ranked. */
export interface Earlier {
  positions: Map<string, Point>;
  ranked: Set<string>;
}

const MARGIN = 16;
/** Between the rim and the nodes inside it. */
export const RIM_GAP = 20;
/** Square pixels for each unranked node. */
const AREA_A_NODE = 1100;
/** More would add nothing to the angles but time. */
const MOST_LINKS = 1500;
const FEW_NODES = 50;

function linksAmong({ nodes, edges }: Picture, drawn: Set<number>): Link[] {
  const byPair = new Map<number, Link>();
  for (const { source, target, weight } of edges) {
    if (source === target || !drawn.has(source) || !drawn.has(target)) continue;
    const shared = Math.sqrt(nodes[source].strength * Math.max(weight, nodes[target].strength));
    const pair = Math.min(source, target) * nodes.length + Math.max(source, target);
    byPair.set(pair, { source, target, weight: weight / shared || 0 });
  }
  return [...byPair.values()].sort((a, b) => b.weight - a.weight).slice(0, MOST_LINKS);
}

/** From 0 to 1 along a list that is closest first: part rank, part logarithm of closeness. */
function remoteness(closeness: number[], byValue: number): number[] {
  const logs = closeness.map(Math.log);
  const span = logs[0] - (logs.findLast(Number.isFinite) ?? 0);
  let floor = 0;
  return logs.map((log, index) => {
    const rank = logs.length > 1 ? index / (logs.length - 1) : 0.6;
    const value = span > 1e-6 && span < Infinity ? Math.min(1, (logs[0] - log) / span) : rank;
    floor = Math.max(floor, byValue * value + (1 - byValue) * rank);
    return floor;
  });
}

/** The free position at this distance that is nearest to the wanted direction. */
function freePosition(placed: Disc[], distance: number, angle: number, room: number): Point {
  const near = placed.filter(
    (other) => Math.abs(Math.sqrt(other.x ** 2 + other.y ** 2) - distance) < room + other.room,
  );
  for (let step = 0; (step * 2) / distance < TURN / 2; step++) {
    const trial = polar(distance, angle + ((step % 2 ? 2 : -2) * step) / distance);
    const clear = ({ x, y, room: other }: Disc) =>
      (x - trial.x) ** 2 + (y - trial.y) ** 2 >= (room + other) ** 2;
    if (near.every(clear)) return trial;
  }
  return polar(distance, angle);
}

export function radialLayout(
  picture: Picture,
  results: Result[],
  { parent }: PathTrees,
  size: Size,
  earlier?: Earlier,
): RadialLayout {
  const { nodes } = picture;
  const radius = Math.max(60, Math.min(size.width, size.height) / 2 - MARGIN);
  const indexOf = new Map(nodes.map(({ node }, index) => [node, index]));
  const queries = nodes.flatMap(({ query }, index) => (query ? [index] : []));
  const ranked = results.flatMap(({ node }) => indexOf.get(node) ?? []);

  const compact = radius < 220;
  const share = Math.min(0.78, (compact ? 0.66 : 0.6) + 0.005 * ranked.length);
  const ring = radius * (queries.length + ranked.length < nodes.length ? share : share + 0.2);
  const room = Math.round((Math.PI * (radius ** 2 - ring ** 2)) / AREA_A_NODE);
  const others = selectOthers(picture, ranked, parent, Math.max(room, 30));
  const isOnRim = (index: number) =>
    nodes[index].openedAt === null && nodes[index].reachedAt !== null;
  const [rim, explored] = [others.filter(isOnRim), others.filter((index) => !isOnRim(index))];
  const links = linksAmong(picture, new Set([...queries, ...ranked, ...others]));

  const [badgeRadius, mostBadges] = compact ? [9, 12] : [12, 25];
  const badges = ranked.length <= mostBadges ? mostBadges : 10;
  const [numbered, plain] = [ranked.slice(0, badges), ranked.slice(badges)];
  const dotRadius = ranked.length + others.length <= FEW_NODES && !compact ? 4.5 : 3;

  const distance = new Float64Array(nodes.length).fill(radius);
  /** Even in area rather than in distance, so that the middle is not crowded. */
  function fill(band: number[], from: number, to: number, byValue: number): void {
    const closeness = band.map((index) => nodes[index].closeness);
    remoteness(closeness, byValue).forEach((along, order) => {
      distance[band[order]] = Math.sqrt(from ** 2 + along * (to ** 2 - from ** 2));
    });
  }
  const inner = plain.length > 0 ? ring * Math.max(0.6, Math.sqrt(badges / ranked.length)) : ring;
  // Several query nodes sit on a small circle, and shrink to fit on it.
  const wanted = queries.length > 1 ? badgeRadius * Math.max(1.5, 0.45 * queries.length) : 0;
  const queryCircle = Math.min(0.3 * inner, wanted);
  const queryRadius = Math.max(
    3,
    Math.min(badgeRadius, (2.3 * queryCircle) / queries.length || 99),
  );
  const nearest = Math.max(queryCircle + 3 * badgeRadius, 4.4 * badgeRadius, 0.45 * inner);
  fill(numbered, nearest, inner - badgeRadius - 5, 0.3);
  fill(plain, inner, ring - 7, 0.15);
  fill(explored, ring + 10, radius - (rim.length > 0 ? RIM_GAP : 0), 0.15);

  const drawn = [...ranked, ...explored, ...rim];
  const before: Angles = new Map();
  for (const index of drawn) {
    const point = earlier?.positions.get(nodes[index].node);
    if (point) before.set(index, Math.atan2(point.y, point.x));
  }
  const similarity = similarities(picture, numbered);
  const clusters = orderedClusters(similarity).map((own) => own.map((place) => numbered[place]));
  // While most of the results stay, every node keeps its direction.
  const staying = numbered.filter((index) => earlier?.ranked.has(nodes[index].node));
  const isSteady = staying.length > 0.6 * numbered.length;
  const springs = links
    .filter(({ source, target }) => !nodes[source].query && !nodes[target].query)
    .map((link) => {
      const inTree = parent[link.source] === link.target || parent[link.target] === link.source;
      return inTree ? { ...link, weight: link.weight + 0.5 } : link;
    });
  const fixed = isSteady ? before : clusterAngles(clusters, before);
  const angle = findAngles(nodes.length, [plain, explored, rim], springs, fixed);
  if (isSteady) separate(numbered, angle, (0.5 * TURN) / numbered.length);

  for (const query of queries) {
    angle[query] = meanAngle(drawn.filter((own) => parent[own] === query).map((own) => angle[own]));
  }
  spaceEvenly(queries, angle);
  const positions = new Map(
    queries.map((index) => [index, { ...polar(queryCircle, angle[index]), room: queryRadius + 4 }]),
  );
  drawn.forEach((index, order) => {
    const own = order < numbered.length ? badgeRadius + 3 : dotRadius + 3.5;
    const position = freePosition([...positions.values()], distance[index], angle[index], own);
    positions.set(index, { ...position, room: own });
  });
  const radii = { ring, radius, badgeRadius, queryRadius, dotRadius };
  return { positions, links, numbered, similarity, badges, ...radii };
}
