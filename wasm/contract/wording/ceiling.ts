import { defaultOf, measures } from '../measures.js';
import type { PairScore } from '../types/answers.js';

/** A time this near its ceiling prints as the ceiling, to four digits. */
const MARGIN = 2.5e-4;

/**
 * Whether a short walk's time is all but the ceiling that it has when no walk arrives. Such a score
 * tells the horizon or the discount, and nothing of the pair.
 */
export function isAtCeiling(
  pair: PairScore,
  { values }: { values: Partial<Record<'horizon' | 'discount', unknown>> },
): boolean {
  const { basis, direction } = measures[pair.measure];
  const option = (name: 'horizon' | 'discount') =>
    Number(values[name] ?? defaultOf(name, pair.measure));
  const discounted = basis === 'discounted-walks' ? 1 / (1 - option('discount')) : Infinity;
  const oneWay = basis === 'truncated-walks' ? option('horizon') : discounted;
  const ceiling = direction === 'both' ? 2 * oneWay : oneWay;
  return pair.connected !== false && pair.converged && pair.score >= ceiling * (1 - MARGIN);
}
