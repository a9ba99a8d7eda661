/** The filters of a question in words. */
import { type MeasureName, measures } from 'nearwalk';
import type { Question } from '../../wasm/contract/stored/view-state.js';
import { notationOf } from '../../wasm/contract/wording/scores.js';
import { describeCondition } from './attributes/conditions.js';
import type { Attribute } from './attributes/use-attributes.js';

const limitOf = (measure: MeasureName) =>
  measures[measure].closer === 'smaller' ? 'at most' : 'at least';

/** Every filter in force, or nothing. */
export function describeFilters(
  { excludeNeighbors, type, where, values: { within }, measure }: Question,
  attributes?: Map<string, Attribute>,
): string {
  const { unit } = measures[measure];
  const limit = `${limitOf(measure)} ${within}`;
  const filters = [
    excludeNeighbors && 'no edge to the query',
    type !== undefined && `type: ${type}`,
    ...Object.entries(where).map(
      ([name, condition]) =>
        `${name}: ${describeCondition(condition, attributes?.get(name)?.titleOf)}`,
    ),
    within !== undefined && (unit ? `${limit} ${unit}` : `a score of ${limit}`),
  ].filter(Boolean);
  return filters.length > 0 ? `Only nodes with ${filters.join('; ')}.` : '';
}

/** What Within takes. The table may show these `scores` in units of a power of ten. */
export function explainWithin(measure: MeasureName, scores: number[] = []): string {
  const { unit } = measures[measure];
  const purpose = `Lists every node with ${limitOf(measure)} this ${unit ? `many ${unit}` : 'score'}.`;
  const notation = notationOf(scores);
  if (!notation.factor) return purpose;
  const inFull = (2 * notation.unit).toPrecision(1);
  const inTable = `2 ${notation.factor}`.replaceAll(' ', '\u00a0');
  return `${purpose} Type ${inFull} for the table’s ${inTable}.`;
}
