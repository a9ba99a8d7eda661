import { least } from 'd3-array';
import { type Box, overlap, type Point, polar, type Size, TURN } from './geometry.js';

export interface LabelRequest {
  text: string;
  /** Set in bold, and placed before the others. */
  strong?: boolean;
  /** Whether it may be cut shorter, and cover small marks, to get a place. Default: `strong`. */
  required?: boolean;
  /** Written out on several lines if there is room, and at worst set over any mark. */
  essential?: boolean;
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

/** Where a line may end: after a space or, in a name with none, after a dot or the like. */
const breaksIn = (text: string): RegExp => (text.includes(' ') ? /(?<= )/g : /(?<=[./:_-])/g);

/** A long name on two lines, broken nearest its middle. */
function wrap(full: string, length: number): string[] {
  const text = shorten(full, 2 * length - 6);
  const breaks = [...text.matchAll(breaksIn(text))].map(({ index }) => index);
  const at = least(breaks, (index) => Math.abs(2 * index - 2 - text.length));
  const isShort = text.length <= (text.includes(' ') ? length - 4 : length);
  if (isShort || !at || at === text.length) return [shorten(full, length)];
  return [text.slice(0, at).trimEnd(), text.slice(at)].map((line) => shorten(line, length));
}

/** A name of up to about 100 letters in full, on as many lines as it takes. */
function writeOut(full: string, length: number): string[] {
  const lines: string[] = [];
  for (const word of shorten(full, 100).split(breaksIn(full))) {
    const last = lines.at(-1);
    if (last && (last + word).trimEnd().length <= length) lines[lines.length - 1] += word;
    else lines.push(word);
  }
  return lines.map((line) => shorten(line.trimEnd(), 40));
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
  const labels = new Map<Labelled, Label>();
  const obstacles = marks.map(obstacleOf).concat(moreObstacles);
  const fits = (box: Box, avoid: Box[]) =>
    2 * Math.abs(box.x) + box.width <= zoom * frame.width &&
    2 * Math.abs(box.y) + box.height <= zoom * frame.height &&
    ![...labels.values()].some((other) => overlap(box, other)) &&
    !avoid.some((other) => overlap(box, other));

  /** The first of these wordings that finds room. A `forced` one may lie over any mark. */
  function findRoom(mark: Labelled, wordings: string[][], forced?: string[]): Label | undefined {
    const { strong = false, required = strong, note, side } = mark.label as LabelRequest;
    const size = frame.width < NARROW ? (strong ? 11 : 10) : strong ? 12.5 : 11;
    const font = { size, weight: strong ? 600 : 400 };
    const reach = 2 * mark.radius + 30;
    for (const wording of forced ? [...wordings, forced] : wordings) {
      const lines = note ? [...wording, note] : wording;
      const width = Math.max(...lines.map((line) => measure(line, font))) + 5;
      const height = (LINE_HEIGHT * lines.length + 0.1) * size;
      const area = { x: mark.x, y: mark.y, width: 2 * width + reach, height: 2 * height + reach };
      const near = obstacles.filter((other) => overlap(area, other));
      const large = wording === forced ? [] : near.filter((other) => other.large);
      const boxes = boxesAround(mark, { width, height }, side);
      const covered = (trial: Box) => near.filter((other) => overlap(trial, other)).length;
      const box = required
        ? least(
            boxes.filter((trial) => fits(trial, large)),
            covered,
          )
        : boxes.find((trial) => fits(trial, near) && fits(padded(trial), large));
      if (box) return { ...box, ...font, lines, strong };
    }
  }

  function place(mark: Labelled, { text: full, strong = false, ...request }: LabelRequest): void {
    const { required = strong, essential } = request;
    const longest = required && frame.width < NARROW ? 18 : 24;
    const wordings = (required ? [longest, 16, 10] : [longest]).map((length) =>
      strong && length > 10 ? wrap(full, length) : [shorten(full, length)],
    );
    if (essential) wordings.unshift(writeOut(full, longest), writeOut(full, 14));
    const label = findRoom(mark, wordings, essential ? [shorten(full, 16)] : undefined);
    if (label) labels.set(mark, label);
  }

  /** Only once every strong label has a place, so that a long one crowds no other out. */
  function lengthen(mark: Labelled, cut: Label): void {
    const wordings = [24, 32, 18].map((length) => writeOut(mark.label?.text ?? '', length));
    labels.delete(mark);
    labels.set(mark, findRoom(mark, wordings) ?? cut);
  }

  for (const mark of marks) if (mark.label?.strong) place(mark, mark.label);
  for (const [mark, label] of [...labels]) {
    const isCut = label.lines.some((line) => line.endsWith('…'));
    if (isCut && frame.width >= NARROW) lengthen(mark, label);
  }
  for (const mark of marks) if (mark.label && !mark.label.strong) place(mark, mark.label);
  return [...labels.values()];
}
