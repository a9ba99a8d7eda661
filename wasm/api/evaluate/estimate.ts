import type { ConfidenceInterval } from '../../contract/evaluate/types.js';

/** Student's t at 97.5%, by degrees of freedom from 1. */
const SMALL_T = [12.706, 4.303, 3.182, 2.776];

/** Beyond the table, Fisher's expansion about the normal quantile. */
function studentT(freedom: number): number {
  return (
    SMALL_T[freedom - 1] ?? 1.96 + 2.372 / freedom + 2.823 / freedom ** 2 + 2.556 / freedom ** 3
  );
}

export interface Estimate {
  mean: number;
  interval: ConfidenceInterval;
}

export function areAlike(values: number[]): boolean {
  return values.every((value) => Math.abs(value - values[0]) < 1e-12);
}

/**
 * The mean of values between `least` and 1, leaving out NaN, with a 95% interval. Values with one
 * subject, such as a node in several splits, are not independent, so their errors are added first.
 */
export function estimate(values: number[], subjects: number[], least = 0): Estimate {
  const known = values.filter((value) => !Number.isNaN(value));
  const mean = known.reduce((sum, value) => sum + value, 0) / known.length;
  const errors = new Map<number, number>();
  for (const [at, value] of values.entries()) {
    if (Number.isNaN(value)) continue;
    errors.set(subjects[at], (errors.get(subjects[at]) ?? 0) + value - mean);
  }
  // With no value at all, the middle of the range claims nothing.
  if (errors.size < 2) {
    return {
      mean: known.length > 0 ? mean : (least + 1) / 2,
      interval: { lower: least, upper: 1 },
    };
  }
  // Values with no spread leave room for the share of others that a sample this small can miss.
  if (areAlike(known)) {
    const missed = 1 - 0.025 ** (1 / errors.size);
    const interval = { lower: mean - missed * (mean - least), upper: mean + missed * (1 - mean) };
    return { mean, interval };
  }
  const squares = [...errors.values()].reduce((sum, error) => sum + error ** 2, 0);
  const freedom = errors.size - 1;
  const margin = (studentT(freedom) * Math.sqrt((squares * errors.size) / freedom)) / known.length;
  const interval = { lower: Math.max(mean - margin, least), upper: Math.min(mean + margin, 1) };
  return { mean, interval };
}
