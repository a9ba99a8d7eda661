/** Which marks get a label, and how large its text is. */
import type { Size } from './layout/geometry.js';
import {
  type Font,
  type Label,
  type Measure,
  type Obstacle,
  placeLabels,
} from './layout/labels.js';
import type { Mark } from './scene.js';

const NARROW = 480;

export function fontsFor({ width }: Size): { strong: Font; plain: Font } {
  return {
    strong: { size: width < NARROW ? 11 : 12.5, weight: 600 },
    plain: { size: width < NARROW ? 10 : 11, weight: 400 },
  };
}

/** Measures text as the element would set it, without a reflow. */
export function createMeasure(element: Element): Measure {
  const context = document.createElement('canvas').getContext('2d');
  const family = getComputedStyle(element).fontFamily;
  const known = new Map<string, Size>();
  return (text, { size, weight }) => {
    const key = `${size} ${weight} ${text}`;
    let box = known.get(key);
    if (!box) {
      if (context) context.font = `${weight} ${size}px ${family}`;
      const width = context?.measureText(text).width ?? size * text.length;
      box = { width: width + 5, height: 1.35 * size };
      known.set(key, box);
    }
    return box;
  };
}

/** The mark itself, its stubs, and for a result the line on which its edge mostly lies. */
function obstaclesOf({ x, y, radius, large, stubs, role }: Mark): Obstacle[] {
  const distance = Math.hypot(x, y);
  const along = (reach: number, side: number): Obstacle => {
    const share = reach / distance;
    return { x: x * share, y: y * share, width: side, height: side, large: false };
  };
  const obstacles = [{ x, y, width: 2 * radius, height: 2 * radius, large }];
  if (stubs > 0 && distance > 0) obstacles.push(along(distance + radius + 3, 8));
  if (large && role === 'result') {
    for (const share of [0.25, 0.4, 0.55, 0.7]) obstacles.push(along(share * distance, 2));
  }
  return obstacles;
}

/** The query and results always ask for one. In a crowd, only the closest others do. */
export function labelMarks(marks: Mark[], frame: Size, zoom: number, measure: Measure): Label[] {
  const small = marks.filter(({ large }) => !large);
  const narrow = frame.width < NARROW;
  const spare =
    small.length <= (narrow ? 25 : 40) ? small.length : (narrow ? 0 : 14) + 18 * (zoom ** 2 - 1);
  const { strong, plain } = fontsFor(frame);
  // The names of many query nodes would crowd out those of the results.
  const crowd = marks.filter(({ role }) => role === 'query').length > 4;
  const named = marks.filter(({ large, role }) => large && !(crowd && role === 'query'));
  const requests = [...named, ...small.slice(0, spare)].map(
    ({ index, node, x, y, radius, large, role }) => ({
      key: index,
      text: node.label,
      x,
      y,
      radius: role === 'query' ? radius + 3 : radius + 1,
      strong: large,
      font: large ? strong : plain,
    }),
  );
  const zoomed = { width: frame.width * zoom, height: frame.height * zoom };
  return placeLabels(requests, marks.flatMap(obstaclesOf), zoomed, measure);
}
