import type { Picture } from 'nearwalk';
import { at, type Point, polar } from '../../picture/layout/geometry.js';
import { useStore } from '../../state/context.js';
import type { Whole } from './use-whole.js';

export interface EdgesProps {
  whole: Whole;
  points: Point[];
  room: number;
  /** The part that the question reached. It alone tells the edges' directions. */
  picture?: Picture;
  /** An edge is dark when both its ends are known. */
  isKnown(index: number): boolean;
  /** Whether a wash lies under the dark edges. */
  patch?: boolean;
}

function arrow(from: Point, to: Point): string {
  const way = Math.atan2(from.y - to.y, from.x - to.x);
  const [left, right] = [polar(7, way - 0.45), polar(7, way + 0.45)];
  const tip = at({ x: 0.4 * from.x + 0.6 * to.x, y: 0.4 * from.y + 0.6 * to.y });
  return `M${tip}l${at(left)}M${tip}l${at(right)}`;
}

export function BoardEdges({ whole, points, room, picture, isKnown, patch }: EdgesProps) {
  const lines = (links: number[][]) =>
    links.map(([a, b]) => `M${at(points[a])}L${at(points[b])}`).join('');
  const known = lines(whole.links.filter((ends) => ends.every(isKnown)));
  const directed = useStore().opened.value?.graph.summary.directed;
  const indexOf = (end: number) => whole.indexOf.get(picture?.nodes[end].node ?? '') ?? -1;
  const arrows = ((directed && picture?.edges) || [])
    .map(({ source, target }) => [indexOf(source), indexOf(target)])
    .filter(([a, b]) => a !== b && [a, b].every((end) => end >= 0 && isKnown(end)))
    .map(([a, b]) => arrow(points[a], points[b]));
  return (
    <>
      {patch && <path class="board-patch" d={known} stroke-width={Math.min(48, 1.04 * room)} />}
      <path class="board-edges" d={lines(whole.links)} />
      <path class="board-edges known" d={known + arrows.join('')} />
    </>
  );
}
