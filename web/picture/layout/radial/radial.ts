/**
 * A radial layout, in pixels from the query. Distance keeps the order of closeness: the results
 * lie inside a ring and all other nodes outside it. Direction follows the edges.
 */
import type { Picture, Result } from 'nearwalk';
import { type Point, polar, type Size, TURN } from '../geometry.js';
import type { PathTrees } from '../paths.js';
import { faceBranches, findAngles, type Link, spaceEvenly } from './angles.js';
import { selectOthers } from './select.js';
import { untangle } from './untangle.js';

/** The space that is kept clear for a mark. */
interface Disc extends Point {
  room: number;
}

export interface RadialLayout {
  /** By index into the picture's nodes; the query first, then by closeness. */
  positions: Map<number, Point>;
  /** Between placed nodes, one for each pair, strongest first. */
  links: Link[];
  /** The radii of the ring around the results and of the whole figure. */
  ring: number;
  radius: number;
  /** The radius of a numbered mark, and how many results can have one. */
  badgeRadius: number;
  badges: number;
  /** The radii of a query's mark, and of any other. */
  queryRadius: number;
  dotRadius: number;
}

const MARGIN = 14;
/** Square pixels for each unranked node. */
const AREA_A_NODE = 900;
/** More would add nothing to the angles but time. */
const MOST_LINKS = 1500;
/** Up to this many nodes, `untangle` is quick. */
const SMALL = 50;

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
  trees: PathTrees,
  size: Size,
): RadialLayout {
  const { nodes } = picture;
  const radius = Math.max(60, Math.min(size.width, size.height) / 2 - MARGIN);
  const indexOf = new Map(nodes.map(({ node }, index) => [node, index]));
  const queries = nodes.flatMap(({ query }, index) => (query ? [index] : []));
  const ranked = results.flatMap(({ node }) => indexOf.get(node) ?? []);

  const compact = radius < 220;
  const share = Math.min(0.8, (compact ? 0.63 : 0.5) + 0.005 * ranked.length);
  const ring = radius * (queries.length + ranked.length < nodes.length ? share : share + 0.2);
  const room = Math.round((Math.PI * (radius ** 2 - ring ** 2)) / AREA_A_NODE);
  const others = selectOthers(picture, ranked, trees.parent, room);
  const links = linksAmong(picture, new Set([...queries, ...ranked, ...others]));
  const springs = links
    .filter(({ source, target }) => !nodes[source].query && !nodes[target].query)
    .map((link) => {
      const inTree =
        trees.parent[link.source] === link.target || trees.parent[link.target] === link.source;
      return inTree ? { ...link, weight: link.weight + 0.5 } : link;
    });

  const small = ranked.length + others.length <= SMALL;
  const [badgeRadius, mostBadges] = compact ? [9, 12] : [12, 25];
  const badges = ranked.length <= mostBadges ? mostBadges : 10;
  const [numbered, plain] = [ranked.slice(0, badges), ranked.slice(badges)];
  const dotRadius = small && !compact ? 4.5 : 3;

  const distance = new Float64Array(nodes.length);
  /** Even in area rather than in distance, so that the middle is not crowded. */
  function fill(band: number[], from: number, to: number, byValue: number): void {
    const closeness = band.map((index) => nodes[index].closeness);
    remoteness(closeness, byValue).forEach((along, order) => {
      distance[band[order]] = Math.sqrt(from ** 2 + along * (to ** 2 - from ** 2));
    });
  }
  const inner = plain.length > 0 ? ring * Math.max(0.55, Math.sqrt(badges / ranked.length)) : ring;
  // Several query nodes sit on a small circle, and shrink to fit on it.
  const queryCircle =
    queries.length > 1
      ? Math.min(0.3 * inner, badgeRadius * Math.max(1.5, 0.45 * queries.length))
      : 0;
  const queryRadius = queryCircle
    ? Math.max(3, Math.min(badgeRadius, (2.3 * queryCircle) / queries.length))
    : badgeRadius;
  fill(
    numbered,
    Math.max(queryCircle + 3 * badgeRadius, 4.4 * badgeRadius, 0.4 * inner),
    inner - badgeRadius - 5,
    0.4,
  );
  fill(plain, inner, ring - 7, 0.15);
  fill(others, ring + 14, radius, 0.15);

  const drawn = [...ranked, ...others];
  const angle = findAngles(small ? [drawn] : [numbered, plain, others], trees.parent, springs);
  if (small) {
    untangle(drawn, springs, distance, angle, radius);
    // Short edges alone would leave the figure lopsided.
    for (const band of [numbered, plain, others]) spaceEvenly(band, angle, 0.5);
  }

  faceBranches(queries, drawn, trees.parent, angle);
  const positions = new Map(
    queries.map((index) => [index, { ...polar(queryCircle, angle[index]), room: queryRadius + 4 }]),
  );
  drawn.forEach((index, order) => {
    const own = order < numbered.length ? badgeRadius + 3 : dotRadius + 3.5;
    const position = freePosition([...positions.values()], distance[index], angle[index], own);
    positions.set(index, { ...position, room: own });
  });
  return { positions, links, ring, radius, badgeRadius, badges, queryRadius, dotRadius };
}
