/** Reads edges that are given as values. Their position stands in for a line. */

import type { EdgeBatch } from '../contract/calls/open.js';
import { NearwalkError } from '../contract/errors.js';
import { checkSize, count, type Declared, noneDeclared, type Reading } from './reading.js';
import { sidePrefixes, UNNAMED_SIDES } from './sides.js';

export async function readEdges(
  batches: AsyncIterable<EdgeBatch>,
  { draft, options }: Reading,
): Promise<Declared> {
  const declared: Declared = {
    ...noneDeclared(),
    sides: options.twoMode ? UNNAMED_SIDES : undefined,
  };
  const weigh = (weight: unknown): number => {
    const line = ++declared.listed;
    if (weight === undefined || options.weighted === false) {
      count(declared.missingWeights, line);
      return 1;
    }
    const fault = draft.weightFault(weight);
    if (fault) throw new NearwalkError('bad-input', `Edge ${line}: ${fault}`, { line });
    if (weight === 0) count(declared.zeroWeights, line);
    declared.weighted = true;
    return weight as number;
  };

  const prefixes = sidePrefixes(declared.sides);
  for await (const batch of batches) {
    const weights = Float64Array.from(batch.weights, weigh);
    if (declared.weighted) draft.weigh();
    draft.add(draft.names.add(batch.ids.map((id, at) => prefixes[at % 2] + id)), weights);
    checkSize(draft, declared.listed);
  }
  return declared;
}
