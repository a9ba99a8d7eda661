/** What the first values of a column say about it. */
import { MISSING } from '../../../binding/reading/missing.js';
import type { Row } from '../../../binding/reading/rows.js';
import { isDate, isNumeric, isTimestamp, most } from '../dialect.js';

export interface Profile {
  at: number;
  heading: string;
  /** One for each row. A missing value is empty. */
  cells: string[];
  /** Those that are not missing. */
  values: string[];
  distinct: Set<string>;
  /** An amount is a number with a fraction or a sign. */
  kind: 'date' | 'timestamp' | 'amount' | 'integer' | 'text';
  /** Whether no value is below the one before it. */
  isSorted: boolean;
  /** Whether equal values stand together. */
  isGrouped: boolean;
}

/** With fewer rows, a column may be sorted or free of repeats by chance. */
export const ENOUGH_ROWS = 8;

function kindOf(values: string[]): Profile['kind'] {
  if (most(values, isDate) || most(values, (value) => /^\d\d?:\d\d/.test(value))) return 'date';
  if (!most(values, (value) => isNumeric(value) || /^[-$€£]*\d[\d,. ]*[%€]?$/.test(value), 0.9))
    return 'text';
  if (values.every(isTimestamp)) return 'timestamp';
  return most(values, (value) => /^\d+$/.test(value), 0.9) ? 'integer' : 'amount';
}

export function profileOf(body: Row[], headings: string[], at: number): Profile {
  const cells = body.map(({ fields: { [at]: cell = '' } }) =>
    cell === '-' || MISSING.includes(cell) ? '' : cell,
  );
  const values = cells.filter(Boolean);
  const distinct = new Set(values);
  const kind = kindOf(values);
  const rises = (value: string, row: number) =>
    row === 0 || (kind === 'text' ? value >= values[row - 1] : +value >= +values[row - 1]);
  const runs = values.filter((value, row) => value !== values[row - 1]).length;
  const order = { isSorted: values.every(rises), isGrouped: runs === distinct.size };
  return { at, heading: headings[at] ?? '', cells, values, distinct, kind, ...order };
}

export const isUnique = ({ values, distinct }: Profile): boolean =>
  values.length >= ENOUGH_ROWS && distinct.size === values.length;

export const isRowId = (column: Profile): boolean => isUnique(column) && column.isSorted;

/**
 * How many rows bear out that `keys` determine `values`: those whose key has come before. It is -1
 * if more than one in twenty of them has another value than the key had then.
 */
export function support(keys: string[], values: string[]): number {
  const seen = new Map<string, string>();
  let [agreeing, differing] = [0, 0];
  for (const [row, key] of keys.entries()) {
    if (!key || !values[row]) continue;
    const earlier = seen.get(key);
    if (earlier === undefined) seen.set(key, values[row]);
    else if (earlier === values[row]) agreeing++;
    else differing++;
  }
  return 20 * differing > agreeing ? -1 : agreeing;
}

/** Whether `other` describes the things in `column`, as a country does a city. */
export function describes(other: Profile, column: Profile): boolean {
  const least = Math.max(2, column.values.length / 20);
  return other.distinct.size > 1 && support(column.cells, other.cells) >= least;
}

function median(numbers: number[]): number {
  return numbers.sort((a, b) => a - b)[numbers.length >> 1];
}

/** Integers of one size, or codes of one pattern: the ends of a graph too sparse to repeat yet. */
function lookAlike(a: Profile, b: Profile): boolean {
  if (a.kind === 'integer') {
    const [x, y] = [a, b].map(({ values }) => median(values.map(Number)));
    return Math.min(x, y) > 100 && x < 2 * y && y < 2 * x;
  }
  const [x, y] = [a, b].map(({ values }) => values[0].replace(/\d+/g, '0'));
  return x === y && x.includes('0');
}

/** From 0 to 1: the evidence that two columns draw on one pool of values. */
export function pooling(a: Profile, b: Profile): number {
  const [fewer, more] = [a.distinct.size, b.distinct.size].sort((x, y) => x - y);
  if (fewer === 0) return 0;
  const common = [...a.distinct].filter((value) => b.distinct.has(value));
  // Any two columns of counts share their smallest numbers, but seldom all of many.
  const areSame = common.length >= Math.max(ENOUGH_ROWS, 0.8 * more);
  const small = areSame ? 0 : common.filter((value) => /^(\d|10)$/.test(value)).length;
  const shared = common.length - 0.75 * small;
  const overlap = (shared / fewer + shared / Math.sqrt(fewer * more)) / 2;
  // Words do not coincide by chance, as numbers do.
  if (a.kind === 'text' && b.kind === 'text' && (shared >= 2 || overlap >= 0.25))
    return 0.6 + 0.4 * overlap;
  return Math.max(overlap, a.kind === b.kind && lookAlike(a, b) ? 0.3 : 0);
}
