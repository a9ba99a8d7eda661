import type { Size } from '../../../controls/use-size.js';

export interface Point {
  x: number;
  y: number;
}

export type { Size };

/** Given by its centre. */
export interface Box extends Point, Size {}

export const TURN = 2 * Math.PI;
export const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

export function polar(distance: number, angle: number): Point {
  return { x: distance * Math.cos(angle), y: distance * Math.sin(angle) };
}

export const distanceBetween = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** The point at a share of the way from one to the other. */
export function mix(from: Point, to: Point, share: number): Point {
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

export function overlap(a: Box, b: Box): boolean {
  return (
    2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height
  );
}

/** A point as SVG path data. */
export function at({ x, y }: Point): string {
  return `${Math.round(10 * x) / 10} ${Math.round(10 * y) / 10}`;
}
