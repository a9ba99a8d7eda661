import * as core from '#core';
import type { Fix } from '../../contract/types/sources.js';
import { quote } from '../../contract/wording/names.js';
import { MISSING } from './missing.js';

const HAS_MARKS = /^\d[\d.]*[.,'\s][\d.,'\s]+$/;

const causes: Record<number, (field: string) => string> = {
  [core.NW_FAULT_LONG_ROW]: () =>
    'the row is longer than 1 MiB. Check that this is an edge list, and for an unclosed quote.',
  [core.NW_FAULT_OPEN_QUOTE]: () => 'a quote opens here and never closes. Close it, or remove it.',
  [core.NW_FAULT_AFTER_QUOTE]: (field) =>
    `text follows the closing quote of ${quote(field)}. Quote the whole field, and double the quotes inside it.`,
  [core.NW_FAULT_MISSING_ID]: (start) =>
    `an edge needs two nodes, but the row that starts with ${quote(start)} lacks one. Complete it, or remove it.`,
  [core.NW_FAULT_BINARY]: () =>
    'a name holds a zero byte, so this is not plain text. Save the file as UTF-8.',
  [core.NW_FAULT_NOT_A_NUMBER]: (weight) =>
    HAS_MARKS.test(weight)
      ? `the weight ${quote(weight)} is not a number as the others are written. Use one decimal mark throughout, or name it with the option "decimal".`
      : `the weight ${quote(weight)} is not a number. Correct it, or open the graph without weights.`,
  [core.NW_FAULT_NEGATIVE_WEIGHT]: (weight) =>
    `the weight ${quote(weight)} is negative. Weights are strengths. Use the option "negatives" to drop such edges or to take their absolute values.`,
  [core.NW_FAULT_EXTREME_WEIGHT]: (weight) =>
    `the weight ${quote(weight)} is too extreme to compute with. Rescale the weights to lie between 1e-100 and 1e100.`,
  [core.NW_FAULT_DIRECTION]: (type) =>
    `the type ${quote(type)} is neither Directed nor Undirected. Correct it.`,
  [core.NW_FAULT_MANY_PARTS]: () =>
    'splitting its cells would give more than 65,536 edges, or 16 MiB of names.',
  [core.NW_FAULT_DICTIONARY]: (text) =>
    `expected attributes in braces after two nodes, but found ${quote(text)}. If names hold spaces, write the file with another delimiter.`,
};

/** The rest of a sentence that starts with where the fault is. */
export function describeFault(fault: number, field: string): string {
  return causes[fault](field);
}

const UNWEIGHTED: Fix = { title: 'Ignore the weights', options: { weighted: false } };
const SKIP: Fix = { title: 'Skip such rows', options: { incomplete: 'skip' } };

function numberFixes(weight: string): Fix[] {
  if (!HAS_MARKS.test(weight)) {
    const options = { ...SKIP.options, missing: [...new Set([...MISSING, weight])] };
    const isShort = /^[^\0\n]{1,20}$/.test(weight);
    return [
      ...(isShort ? [{ title: `Skip the rows with ${quote(weight)}`, options }] : []),
      UNWEIGHTED,
    ];
  }
  const asNumber = (decimal: '.' | ',') => {
    const [whole, ...fraction] = weight.split(decimal);
    const isSound = fraction.length < 2 && /^(\d+|[1-9]\d{0,2}(\D\d{3})+)$/.test(whole);
    const value = Number([whole.replace(/\D/g, ''), ...fraction].join('.'));
    return isSound && value >= 0
      ? [{ title: `Read ${weight} as ${value}`, options: { decimal } }]
      : [];
  };
  return [...asNumber('.'), ...asNumber(','), UNWEIGHTED];
}

/** The options that may get a file past this fault. */
export function fixesFor(fault: number, field: string): Fix[] {
  switch (fault) {
    case core.NW_FAULT_MISSING_ID:
      return [SKIP];
    case core.NW_FAULT_MANY_PARTS:
      return [{ title: 'Keep cells whole', options: { split: false } }];
    case core.NW_FAULT_NOT_A_NUMBER:
      return numberFixes(field);
    case core.NW_FAULT_EXTREME_WEIGHT:
      return [UNWEIGHTED];
    case core.NW_FAULT_NEGATIVE_WEIGHT:
      return [
        { title: 'Drop the negative edges', options: { negatives: 'drop' } },
        { title: 'Use absolute values', options: { negatives: 'absolute' } },
        UNWEIGHTED,
      ];
    default:
      return [];
  }
}
