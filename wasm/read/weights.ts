/** Weights that a reader in JavaScript has found. src/read/edge_list.c does the same for tables. */
import { badInput, count, type Declared, type Reading } from './reading.js';

/** Checks a weight and applies the option `negatives`. An edge that is to be dropped gets 0. */
export function weightOf(
  { draft, options: { negatives = 'refuse' } }: Reading,
  declared: Declared,
  given: unknown,
  written = String(given),
  line?: number,
  place?: string,
): number {
  const signed = typeof given === 'number' ? given : Number.NaN;
  const weight = negatives === 'refuse' ? signed : Math.abs(signed);
  const fault = draft.weightFault(weight, written);
  if (fault) {
    throw Object.assign(badInput(fault, line, place), {
      // Only a table has rows to skip, or a decimal mark to choose.
      fixes: draft
        .weightFixes(weight, written)
        .filter(({ options }) => !options.missing && !options.decimal),
    });
  }
  declared.weighted = true;
  if (signed === 0) count(declared.zeroWeights, line);
  if (signed < 0) count(declared.negativeWeights, line);
  return signed < 0 && negatives === 'drop' ? 0 : weight;
}
