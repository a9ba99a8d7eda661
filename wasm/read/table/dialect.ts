/** Tells from its first rows how a table is written. */

import type { Core } from '../../binding/core.js';
import { type Row, Rows, type Syntax } from '../../binding/reading/rows.js';
import { NearwalkError } from '../../contract/errors.js';
import type { Content } from '../bytes/content.js';

/** In order of preference: names often hold spaces and commas, and seldom tabs. */
export const SEPARATORS: Record<string, string> = {
  '\t': 'tabs',
  ';': 'semicolons',
  '|': 'pipes',
  ',': 'commas',
  ' ': 'spaces or tabs',
};

const SAMPLE_ROWS = 200;

export interface Dialect {
  syntax: Syntax;
  /** The first rows, as it cuts them. */
  sample: Row[];
}

/** With either decimal mark. */
export function isNumeric(field: string): boolean {
  return /^[+-]?(\d+(\.\d*|,\d+)?|[.,]\d+)(e[+-]?\d+)?$/i.test(field);
}

const MONTH = '(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*';
const DATES = [
  '\\d{4}(-\\d\\d?(-\\d\\d?)?|/\\d\\d?(/\\d\\d?)?|\\.\\d\\d\\.\\d\\d)',
  '\\d\\d?[-/.]\\d\\d?[-/.](19|20)\\d\\d|\\d\\d?/\\d\\d?/\\d\\d|[0-3]\\d[-.][0-3]\\d[-.]\\d\\d',
  `(\\w+,? )?(\\d\\d?\\w*[-/. ]+${MONTH}|${MONTH}[-/. ]+\\d\\d?\\w*)[-/., ]+\\d\\d(\\d\\d)?`,
];
const DATE = new RegExp(`^(${DATES.join('|')})([T, ]+\\d\\d?:\\d\\d.*)?$`, 'i');

/** In the spellings that src/read/cells/date.h lists. */
export const isDate = (field: string): boolean => field.length < 64 && DATE.test(field);

/** A count from 1970 that falls between 1989 and 2036, in seconds or a finer unit. */
export function isTimestamp(field: string): boolean {
  return [1, 1e3, 1e6, 1e9].some((unit) => +field > 6e8 * unit && +field < 2.1e9 * unit);
}

/** Whether at least this share of the values pass the test. False if there are none. */
export function most(values: string[], test: (value: string) => boolean, share = 0.5): boolean {
  return values.length > 0 && values.filter(test).length >= share * values.length;
}

export const isTime = (field: string): boolean => isNumeric(field) || isDate(field);

/** The later of two that are as common. */
export function commonest(values: number[]): number {
  const counts = new Map<number, number>();
  let best = 0;
  for (const value of values) {
    const count = (counts.get(value) ?? 0) + 1;
    if (count >= (counts.get(best) ?? 0)) best = value;
    counts.set(value, count);
  }
  return best;
}

/** What the first two columns hold. */
export function idsOf(rows: Row[]): Set<string> {
  return new Set([...cells(rows, 0), ...cells(rows, 1)]);
}

/** The fields of one column that are not empty. */
export function cells(rows: Row[], column: number): string[] {
  return rows.map(({ fields }) => fields[column]).filter(Boolean);
}

export function cut(core: Core, content: Content, syntax: Syntax, count = SAMPLE_ROWS): Dialect {
  const sample: Row[] = [];
  const rows = new Rows(core, syntax);
  try {
    rows.feed(content.head, content.complete);
    for (const row of rows) if (sample.push(row) === count) break;
  } catch (error) {
    // The separator may be the wrong one. If not, reading will meet the same fault.
    if (!(error instanceof NearwalkError && error.code === 'bad-input')) throw error;
  } finally {
    rows.free();
  }
  return { syntax, sample };
}

function share({ sample }: Dialect, test: (fields: string[]) => boolean): number {
  return sample.filter(({ fields }) => test(fields)).length / Math.max(1, sample.length);
}

/** The share of rows that it cuts at all. */
function reach(dialect: Dialect): number {
  return share(dialect, (fields) => fields.length > 1);
}

/** The share of rows that it cuts into the usual number of fields. */
function evenness(dialect: Dialect): number {
  const usual = commonest(dialect.sample.map(({ fields }) => fields.length));
  return share(dialect, ({ length }) => length > 1 && length === usual);
}

export function sniffDialect(core: Core, content: Content, given: Partial<Syntax>): Dialect {
  const separators = given.separator ? [given.separator] : Object.keys(SEPARATORS);
  const cutAll = (dictionaries: boolean) =>
    separators.map((separator) => cut(core, content, { ...given, separator, dictionaries }));
  const hasBrace = content.head.includes('{'.charCodeAt(0));
  const isDictionary = ([, , third = '']: string[]) => /^\{(['"].*)?\}$/.test(third);
  const braced = hasBrace && cutAll(true).find((dialect) => share(dialect, isDictionary) >= 0.5);
  if (braced) return braced;

  const marked = cutAll(false);
  if (given.separator) return marked[0];
  const [spaced] = marked.splice(-1);
  const [best] = marked.sort((a, b) => reach(b) + evenness(b) - reach(a) - evenness(a));
  if (reach(best) < 0.5) return reach(best) > reach(spaced) ? best : spaced;

  // Lists of numbers mix tabs with spaces, even far down, and their commas are decimal marks.
  const numbers = share(spaced, (fields) => fields.length > 1 && fields.every(isNumeric)) === 1;
  const mixed = best.syntax.separator === '\t' && reach(best) < 1 && evenness(spaced) === 1;
  const gaps = share(best, (fields) => fields.includes('')) > 0;
  // The other separator stands only inside quotes, and so cuts them open.
  const isOpen = (field: string) => field.split('"').length === 2;
  const quoted =
    evenness(spaced) === 1 && share(best, (fields) => fields.some(isOpen)) >= reach(best);
  return (numbers && !gaps) || mixed || quoted ? spaced : best;
}
