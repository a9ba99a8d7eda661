/** Reads edges that are given as values. Their position stands in for a line. */

import type { EdgeBatch } from '../contract/calls/open.js';
import type { NearwalkError } from '../contract/errors.js';
import { checkSize, count, type Declared, noneDeclared, type Reading } from './reading.js';
import { sidePrefixes, UNNAMED_SIDES } from './sides.js';
import { weightOf } from './weights.js';

export async function readEdges(
  batches: AsyncIterable<EdgeBatch>,
  reading: Reading,
): Promise<Declared> {
  const { draft, options } = reading;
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
    try {
      return weightOf(reading, declared, weight, undefined, line);
    } catch (error) {
      const refusal = error as NearwalkError;
      throw Object.assign(refusal, { message: refusal.message.replace(/^Line/, 'Edge') });
    }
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
