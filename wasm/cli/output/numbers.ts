import type { Interval, Outcome } from 'nearwalk';

const DIGITS = 6;
const MOST_DECIMALS = 10;

export function count(value: number): string {
  return value.toLocaleString('en-US');
}

export function counted(value: number, noun: string): string {
  return `${count(value)} ${noun}${value === 1 ? '' : 's'}`;
}

export function percent(share: number, digits = 10): string {
  return share.toLocaleString('en-US', { style: 'percent', maximumSignificantDigits: digits });
}

export function duration(milliseconds: number): string {
  if (milliseconds >= 1000) return `${(milliseconds / 1000).toFixed(1)} s`;
  return `${Math.max(1, Math.round(milliseconds))} ms`;
}

/** The bounds of a bare estimate only repeat it, and would look like a promise. */
export function scoreColumns(
  guarantee: Outcome['guarantee'],
  intervals: readonly Interval[],
): string[] {
  const isBare = guarantee === 'none' && intervals.every(({ lower, upper }) => lower === upper);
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
  const places = scientific ? DIGITS - 1 : decimals;

  const [nearest, down, up] = (['halfEven', 'floor', 'ceil'] as const).map(
    (roundingMode) =>
      new Intl.NumberFormat('en-US', {
        notation: scientific ? 'scientific' : 'standard',
        minimumFractionDigits: places,
        maximumFractionDigits: places,
        useGrouping: false,
        roundingMode,
      }),
  );
  return intervals.map(({ score, lower, upper }) => [
    nearest.format(score),
    down.format(lower),
    up.format(upper),
  ]);
}
