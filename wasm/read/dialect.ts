/** Tells from its first rows how a table is written. */
import { NearwalkError } from '../api/errors.js';
import type { Core } from '../core/core.js';
import { type Row, Rows } from '../core/rows.js';
import type { Content } from './content.js';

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
  separator: string;
  /** The first rows, as that separator cuts them. */
  sample: Row[];
}

/** With either decimal mark. */
export function isNumeric(field: string): boolean {
  return /^[+-]?(\d+(\.\d*|,\d+)?|[.,]\d+)(e[+-]?\d+)?$/i.test(field);
}

/** The fields of one column that are not empty. */
export function cells(rows: Row[], column: number): string[] {
  return rows.map(({ fields }) => fields[column]).filter(Boolean);
}

function cut(core: Core, content: Content, separator: string): Dialect {
  const sample: Row[] = [];
  const rows = new Rows(core, separator);
  try {
    rows.feed(content.head, content.complete);
    for (const row of rows) if (sample.push(row) === SAMPLE_ROWS) break;
  } catch (error) {
    // The separator may be the wrong one. If not, reading will meet the same fault.
    if (!(error instanceof NearwalkError && error.code === 'bad-input')) throw error;
  } finally {
    rows.free();
  }
  return { separator, sample };
}

function share({ sample }: Dialect, test: (fields: string[]) => boolean): number {
  return sample.filter(({ fields }) => test(fields)).length / Math.max(1, sample.length);
}

/** The share of rows that it cuts at all. */
function reach(dialect: Dialect): number {
  return share(dialect, (fields) => fields.length > 1);
}

/** The share of rows that it cuts into as many fields as the first. */
function evenness(dialect: Dialect): number {
  return share(dialect, ({ length }) => length > 1 && length === dialect.sample[0].fields.length);
}

export function sniffDialect(core: Core, content: Content, separator?: string): Dialect {
  if (separator) return cut(core, content, separator);
  const marked = Object.keys(SEPARATORS).map((mark) => cut(core, content, mark));
  const [spaced] = marked.splice(-1);
  const [best] = marked.sort((a, b) => reach(b) + evenness(b) - reach(a) - evenness(a));
  if (reach(best) < 0.5) return reach(best) > reach(spaced) ? best : spaced;

  // Lists of numbers mix tabs with spaces, even far down, and their commas are decimal marks.
  const numbers = share(spaced, (fields) => fields.length > 1 && fields.every(isNumeric)) === 1;
  const mixed = best.separator === '\t' && reach(best) < 1 && evenness(spaced) === 1;
  const gaps = share(best, (fields) => fields.includes('')) > 0;
  return (numbers && !gaps) || mixed ? spaced : best;
}
