import { least } from 'd3-array';
import { type Box, overlap, type Point, polar, type Size, TURN } from './geometry.js';

export interface LabelRequest extends Point {
  key: number;
  text: string;
  /** Of the mark that it names. */
  radius: number;
  /** A strong label may be cut shorter, and may cover small marks if it must. */
  strong: boolean;
  font: Font;
  /** The way to try first, in sixteenths of a turn from the right. Default: outwards. */
  side?: number;
}

export interface Label extends Box, Font {
  key: number;
  text: string;
  strong: boolean;
}

export interface Obstacle extends Box {
  /** No label may cover it. */
  large: boolean;
}

export interface Font {
  size: number;
  weight: number;
}

export type Measure = (text: string, font: Font) => Size;

/** Eighths and sixteenths of a turn away from straight outwards, in order of preference. */
const TRIALS = [0, 2, -2, 1, -1, 4, -4, 3, -3, 6, -6, 8, 5, -5, 7, -7];

/** A closing remark in brackets goes first, whole. */
function shorten(full: string, length: number): string {
  const text = full.length > length ? full.replace(/(?<=\S) \([^()]*\)$/, '') : full;
  const letters = Array.from(text.slice(0, 2 * length + 2));
  return letters.length > length
    ? `${letters
        .slice(0, length - 1)
        .join('')
        .trimEnd()}…`
    : text;
}

function boxesAround({ x, y, radius, side }: LabelRequest, size: Size): Box[] {
  const outwards = x === 0 && y === 0 ? 4 : 4 * Math.round((4 * Math.atan2(y, x)) / TURN);
  return TRIALS.map((trial) => {
    const way = polar(1, (TURN * ((side ?? outwards) + trial)) / 16);
    const push = (along: number) => Math.max(-1, Math.min(1, 1.5 * along));
    return {
      ...size,
      x: x + way.x * (radius + 2) + (push(way.x) * size.width) / 2,
      y: y + way.y * (radius + 1) + (push(way.y) * size.height) / 2,
    };
  });
}

/** Right beside a large mark, a small mark's label would seem to name the wrong one. */
function padded(box: Box): Box {
  return { ...box, width: box.width + 14, height: box.height + 10 };
}

/** Places labels in order of request. One that would touch another is shortened, or left out. */
export function placeLabels(
  requests: LabelRequest[],
  obstacles: Obstacle[],
  frame: Size,
  measure: Measure,
): Label[] {
  const labels: Label[] = [];
  const large = obstacles.filter((obstacle) => obstacle.large);
  const fits = (box: Box, avoid: Box[]) =>
    2 * Math.abs(box.x) + box.width <= frame.width &&
    2 * Math.abs(box.y) + box.height <= frame.height &&
    !labels.some((other) => overlap(box, other)) &&
    !avoid.some((other) => overlap(box, other));

  for (const request of requests) {
    const { key, strong, font } = request;
    for (const length of strong ? [24, 16, 10] : [24]) {
      const text = shorten(request.text, length);
      const boxes = boxesAround(request, measure(text, font));
      const covered = (trial: Box) => obstacles.filter((other) => overlap(trial, other)).length;
      const box = strong
        ? least(
            boxes.filter((trial) => fits(trial, large)),
            covered,
          )
        : boxes.find((trial) => fits(trial, obstacles) && fits(padded(trial), large));
      if (!box) continue;
      labels.push({ ...box, ...font, key, text, strong });
      break;
    }
  }
  return labels;
}
