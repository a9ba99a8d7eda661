import type { Interval, Outcome } from 'nearwalk';
import { fixedFormat } from '../../contract/wording/scores.js';

const DIGITS = 6;
const MOST_DECIMALS = 10;
/** An interval this narrow, relative to its score, is only a rounded point. */
const ROUNDING = 1e-9;

/** The bounds of a bare estimate only repeat it, and would look like a promise. */
export function scoreColumns(
  guarantee: Outcome['guarantee'],
  intervals: readonly Interval[],
): string[] {
  const isPoint = ({ score, lower, upper }: Interval) =>
    lower === upper || upper - lower <= ROUNDING * Math.abs(score);
  const isBare = guarantee === 'none' && intervals.every(isPoint);
  return isBare ? ['score'] : ['score', 'lower', 'upper'];
}

/** Score, lower and upper as text, with one number of decimals. Bounds round outward. */
export function formatIntervals(intervals: readonly Interval[]): string[][] {
  const smallest = intervals.reduce(
    (least, { score }) => (score === 0 ? least : Math.min(least, Math.abs(score))),
    Infinity,
  );
  const exponent = smallest === Infinity ? 0 : Math.floor(Math.log10(smallest));
  const decimals = Math.max(0, DIGITS - 1 - exponent);
  const scientific = decimals > MOST_DECIMALS;
  const write = fixedFormat(scientific ? DIGITS - 1 : decimals, scientific);
  return intervals.map(({ score, lower, upper }) => [
    write(score),
    write(lower, 'down'),
    write(upper, 'up'),
  ]);
}
