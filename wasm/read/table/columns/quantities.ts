/** Tells which of the columns beside the ends is the weight, and which the time. */
import { NearwalkError } from '../../../contract/errors.js';
import type { Reading } from '../../reading.js';
import { isDate, isNumeric, isTime, isTimestamp, most } from '../dialect.js';
import { findColumn } from '../headings.js';
import type { Ends } from './ends.js';
import { describes, ENOUGH_ROWS, isRowId, type Profile } from './profile.js';

/** The columns that have no role yet, in order. */
export interface Spare {
  columns: Profile[];
  ends: Ends;
  /** Whether the ends stand where they usually do, so that the weight may well come next. */
  isUsual: boolean;
  hasHeadings: boolean;
}

/** Half is enough: the rest are then errors, not a reason to ignore the column. */
const holdsNumbers = ({ values, kind }: Profile) =>
  (kind !== 'text' && kind !== 'date') ||
  most(values, (value) => isNumeric(value) || /^[+-]?(inf(inity)?|nan)$/i.test(value));

const holdsTimes = ({ values }: Profile) =>
  values.length > 0 && (values.every(isTimestamp) || most(values, isDate));

const holdsYears = ({ values }: Profile) => values.every((value) => /^(19|20)\d\d$/.test(value));

const isId = ({ heading }: Profile) => /id$/i.test(heading);

/** A log's clock, which may start anywhere: it never falls, and some events share a moment. */
function isClock({ kind, isSorted, distinct, values }: Profile): boolean {
  return (
    kind !== 'text' && isSorted && distinct.size >= ENOUGH_ROWS && distinct.size < values.length
  );
}

export function headed(
  columns: Profile[],
  role: 'weight' | 'length' | 'time',
): Profile | undefined {
  const headings = columns.map(({ heading }) => heading);
  return columns[findColumn(headings, role) ?? -1];
}

/** The columns of numbers that say something of each edge, and would leave most edges in place. */
export function likelyWeights({ columns, ends }: Spare): Profile[] {
  return columns.filter(
    (column) =>
      holdsNumbers(column) &&
      ![isId, isRowId, isClock, holdsTimes, holdsYears].some((test) => test(column)) &&
      (column.distinct.size > 1 || column.values.length < 3) &&
      column.values.filter((value) => /^[^-e]*[1-9]/i.test(value)).length >=
        0.75 * column.values.length &&
      2 * column.values.length >= column.cells.length &&
      !ends.some((end) => describes(column, end)),
  );
}

/** With no header, the column after the ends. */
function weightByPosition([next]: Profile[], { notes, options }: Reading): Profile | undefined {
  if (!next || next.at < 2 || !holdsNumbers(next)) return undefined;
  if (holdsTimes(next)) {
    const message = `Column ${next.at + 1} looks like times, so it is not a weight.`;
    const fixes = [{ title: 'Use it as the weight', options: { weighted: true } }];
    notes.push({ code: 'timestamps', message, fixes });
    return undefined;
  }
  if (holdsYears(next)) {
    const message = 'The weights look like years. If they are, name their column as the time.';
    const columns = { ...options.columns, time: next.at };
    const fixes = [{ title: 'Read them as times', options: { columns } }];
    notes.push({ code: 'ambiguous-weights', message, fixes });
  }
  return next;
}

export function guessWeight(spare: Spare, reading: Reading): Profile | undefined {
  const { columns, hasHeadings, isUsual } = spare;
  const { weighted, distances } = reading.options;
  const length = distances ? headed(columns, 'length') : undefined;
  if (length) return length;
  // A "score" may hold words throughout. A "weight" may not.
  const named = headed(columns, 'weight');
  if (named && (holdsNumbers(named) || /^weights?$/i.test(named.heading))) return named;
  const likely = likelyWeights(spare);
  if (weighted || distances) {
    const isNext = isUsual && !hasHeadings;
    const column = (isNext ? undefined : likely[0]) ?? columns.find(holdsNumbers);
    if (column) return column;
    const message = 'Weights were asked for, but no further column holds numbers.';
    const options = { weighted: false, distances: false };
    throw new NearwalkError('bad-option', message, { fixes: [{ title: 'Do without', options }] });
  }
  if (hasHeadings) return undefined;
  if (isUsual) return weightByPosition(columns, reading);
  return likely.length === 1 ? likely[0] : undefined;
}

export function guessTime({ columns, ends }: Spare): Profile | undefined {
  const named = headed(columns, 'time');
  if (named && most(named.values, isTime) && 10 * named.values.length >= named.cells.length)
    return named;
  const unnamed = columns.filter((column) => !isId(column));
  return (
    unnamed.find((column) => column !== named && holdsTimes(column)) ??
    unnamed.find((one) => isClock(one) && one.at < ends[0].at)
  );
}
