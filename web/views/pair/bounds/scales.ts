/** The vertical axes of the two charts of convergence. */
import { extent, range } from 'd3-array';
import { type ScaleContinuousNumeric, scaleLinear, scaleLog } from 'd3-scale';
import type { PairScore } from 'nearwalk';
import { formatPower } from '../../../../wasm/contract/wording/numbers.js';

export interface Vertical {
  /** From 0 at the bottom to 1 at the top, and finite even for an infinite value. */
  place(value: number): number;
  ticks: { at: number; text: string }[];
}

const ROUNDING = 1e-16;
const between = (low: number, value: number, high: number) => Math.max(low, Math.min(high, value));

function placeOn(scale: ScaleContinuousNumeric<number, number>): Vertical['place'] {
  return (value) => between(-50, scale(between(-1e300, value, 1e300)), 50);
}

/** Wide enough for the bounds, but not so wide that a wild first one flattens the rest. */
export function valueAxis(values: number[], score: number, unit: number): Vertical {
  const [low = 0, high = 1] = extent(values.filter(Number.isFinite));
  const reach = Math.abs(score) || Infinity;
  const [from, to] = [Math.max(low, score - reach), Math.min(high, score + reach)];
  const margin = 0.05 * (to - from) || 0.1 * Math.abs(score) || 1;
  const scale = scaleLinear([(from - margin) / unit, (to + margin) / unit], [0, 1]);
  const write = scale.tickFormat(4, ',f');
  return {
    place: (value) => placeOn(scale)(value / unit),
    ticks: scale.ticks(4).map((value) => ({ at: scale(value), text: write(value) })),
  };
}

export function errorOf(value: number, { score }: PairScore): number {
  return Math.abs(value - score) / (Math.abs(score) || 1);
}

/** Errors are against the last estimate, so those far below its own uncertainty lie on the floor. */
export function errorAxis(errors: number[], pair: PairScore): Vertical {
  const uncertainty = Math.min(
    pair.tolerance,
    errorOf(pair.lower, pair) + errorOf(pair.upper, pair),
  );
  const visible = errors.filter(
    (error) => error > Math.max(ROUNDING, uncertainty / 1e3) && error < Infinity,
  );
  const [low = 1e-4, high = 1] = extent([...visible, pair.tolerance].filter(Boolean));
  const top = Math.min(2, Math.ceil(Math.log10(high)));
  const bottom = Math.min(top - 2, Math.floor(Math.log10(low) - 0.1));
  const scale = scaleLog([10 ** bottom, 10 ** top], [0, 1]);
  return {
    place: (error) => placeOn(scale)(Math.max(10 ** bottom, error)),
    ticks: range(top, bottom - 1, -Math.ceil((top - bottom) / 5)).map((power) => ({
      at: scale(10 ** power),
      text: power >= 0 ? String(10 ** power) : formatPower(power),
    })),
  };
}
