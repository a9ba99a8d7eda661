import { least } from 'd3-array';
import { type Box, overlap, type Point, polar, type Size, TURN } from './geometry.js';

export interface LabelRequest {
  text: string;
  /** Set in bold, and placed before the others. */
  strong?: boolean;
  /** Whether it may be cut shorter, and cover small marks, to get a place. Default: `strong`. */
  required?: boolean;
  /** A line to go under the text. */
  note?: string;
  /** The way to try first: one of `SIDES`. Default: outwards. */
  side?: number;
}

interface Labelled extends Point {
  radius: number;
  label?: LabelRequest;
}

export interface Font {
  size: number;
  weight: number;
}

export interface Label extends Box, Font {
  lines: string[];
  strong: boolean;
}

export interface Obstacle extends Box {
  /** No label may cover it. */
  large?: boolean;
}

/** Gives the width. */
export type MeasureText = (text: string, font: Font) => number;

export const LINE_HEIGHT = 1.25;

/** In sixteenths of a turn. */
export const SIDES = { right: 0, below: 4, left: 8, above: 12 } as const;

/** A frame narrower than this, in pixels, has smaller type and fewer labels. */
export const NARROW = 480;

/** Eighths and sixteenths of a turn away from straight outwards, in order of preference. */
const TRIALS = [0, 2, -2, 1, -1, 4, -4, 3, -3, 6, -6, 8, 5, -5, 7, -7];

/** Closing remarks in brackets go first, whole. */
function shorten(full: string, length: number): string {
  const text = full.length > length ? full.replace(/(?<=\S)( \([^()]*\)){1,3}$/, '') : full;
  const letters = Array.from(text.slice(0, 2 * length + 2));
  return letters.length > length
    ? `${letters
        .slice(0, length - 1)
        .join('')
        .trimEnd()}…`
    : text;
}

/** A long name on two lines, broken at the space nearest its middle. */
function wrap(full: string, length: number): string[] {
  const text = shorten(full, 2 * length - 6);
  const spaces = [...text.matchAll(/ /g)].map(({ index }) => index);
  const at = least(spaces, (index) => Math.abs(2 * index - text.length));
  if (text.length <= length - 4 || !at) return [shorten(full, length)];
  return [text.slice(0, at), text.slice(at + 1)].map((line) => shorten(line, length));
}

function boxesAround({ x, y, radius }: Labelled, size: Size, side?: number): Box[] {
  const outwards = x === 0 && y === 0 ? 4 : 4 * Math.round((4 * Math.atan2(y, x)) / TURN);
  return TRIALS.map((trial) => {
    const way = polar(1, (TURN * ((side ?? outwards) + trial)) / 16);
    const shift = (along: number) => Math.max(-1, Math.min(1, 1.5 * along));
    return {
      ...size,
      x: x + way.x * (radius + 4) + (shift(way.x) * size.width) / 2,
      y: y + way.y * (radius + 3) + (shift(way.y) * size.height) / 2,
    };
  });
}

/** Right beside a large mark, a small mark's label would seem to name the wrong one. */
function padded(box: Box): Box {
  return { ...box, width: box.width + 14, height: box.height + 10 };
}

function obstacleOf({ x, y, radius, label }: Labelled): Obstacle {
  return { x, y, width: 2 * radius, height: 2 * radius, large: label?.strong || radius > 8 };
}

/**
 * Places the marks' labels, the strong ones first and then in order, in a frame enlarged by `zoom`.
 * One that would touch another is shortened, or left out.
 */
export function placeLabels(
  marks: Labelled[],
  moreObstacles: Obstacle[],
  { size: frame, zoom }: { size: Size; zoom: number },
  measure: MeasureText,
): Label[] {
  const labels: Label[] = [];
  const obstacles = marks.map(obstacleOf).concat(moreObstacles);
  const fits = (box: Box, avoid: Box[]) =>
    2 * Math.abs(box.x) + box.width <= zoom * frame.width &&
    2 * Math.abs(box.y) + box.height <= zoom * frame.height &&
    !labels.some((other) => overlap(box, other)) &&
    !avoid.some((other) => overlap(box, other));

  function place(mark: Labelled, { text: full, strong = false, ...request }: LabelRequest): void {
    const { required = strong, note, side } = request;
    const size = frame.width < NARROW ? (strong ? 11 : 10) : strong ? 12.5 : 11;
    const font = { size, weight: strong ? 600 : 400 };
    const reach = 2 * mark.radius + 30;
    for (const length of required ? [frame.width < NARROW ? 18 : 24, 16, 10] : [24]) {
      const lines = strong && length > 10 ? wrap(full, length) : [shorten(full, length)];
      if (note) lines.push(note);
      const width = Math.max(...lines.map((line) => measure(line, font))) + 5;
      const height = (LINE_HEIGHT * lines.length + 0.1) * size;
      const area = { x: mark.x, y: mark.y, width: 2 * width + reach, height: 2 * height + reach };
      const near = obstacles.filter((other) => overlap(area, other));
      const large = near.filter((other) => other.large);
      const boxes = boxesAround(mark, { width, height }, side);
      const covered = (trial: Box) => near.filter((other) => overlap(trial, other)).length;
      const box = required
        ? least(
            boxes.filter((trial) => fits(trial, large)),
            covered,
          )
        : boxes.find((trial) => fits(trial, near) && fits(padded(trial), large));
      if (!box) continue;
      labels.push({ ...box, ...font, lines, strong });
      return;
    }
  }

  for (const strong of [true, false]) {
    for (const mark of marks) {
      if (mark.label && Boolean(mark.label.strong) === strong) place(mark, mark.label);
    }
  }
  return labels;
}
