/** Tells whether a table has a header, and what it says. */
import type { Row } from '../../binding/reading/rows.js';
import type { ReadOptions } from '../../contract/calls/open.js';
import { cells, idsOf, isNumeric, isTime } from './dialect.js';
import { findColumn, namesEnds, namesTwoModes } from './headings.js';
import type { Table } from './table.js';

export interface Headed {
  /** Empty if nothing names the columns. An index column has the empty name. */
  headings: string[];
  /** Whether they stand in the first row, and not in a comment above it. */
  hasHeader: boolean;
  body: Row[];
}

export function namesBothEnds(fields: string[]): boolean {
  const [source, target] = [findColumn(fields, 'source'), findColumn(fields, 'target')];
  return source !== undefined && target !== undefined;
}

/** Whether the first column counts the rows, from 0 as in pandas or from 1 as in R. */
export function isIndex(body: Row[]): boolean {
  const start = body[0]?.fields[0] === '0' ? 0 : 1;
  return body.every(({ fields }, at) => fields[0] === String(start + at));
}

/** The names that pandas and R give to columns that have none: 0, 1, 2 and V1, V2, V3. */
function isUnnamed([first, ...rest]: Row[]): boolean {
  const names = first.fields.slice(first.fields[0] === '' ? 1 : 0);
  const ids = [...idsOf(rest)];
  if (names.length < 2 || rest.length === 0) return false;
  if (names.every((name, at) => name === String(at))) {
    return first.fields[0] === '' || !ids.some(isNumeric);
  }
  return names.every((name, at) => name === `V${at + 1}`) && !ids.some((id) => /^V\d/.test(id));
}

/** Whether the first row has names that are known as headings, or words above a column of numbers. */
export function looksLikeHeader(sample: Row[], { columns = {} }: ReadOptions): boolean {
  const [{ fields }, ...rest] = sample;
  if (fields[2]?.startsWith('{')) return false;
  if (Object.values(columns).some((column) => typeof column === 'string')) return true;
  if (isUnnamed(sample) || (fields[0] === '' && fields.length > 2 && isIndex(rest))) return true;
  if (fields.length < 2 || fields.some(isNumeric)) return namesBothEnds(fields);
  if ((findColumn(fields, 'weight') ?? 0) >= 2) return true;

  if (/^(source target|from to)$/i.test(`${fields[0]} ${fields[1]}`)) return true;

  // Other headings never come again as nodes.
  const ids = idsOf(rest);
  if (ids.has(fields[0]) || ids.has(fields[1])) return false;
  if (/^node.$/i.test(fields[0]) && [...ids].some((id) => /^node/i.test(id))) return false;
  if (namesBothEnds(fields) || /^(predicate|relation|interaction)$/i.test(fields[1])) return true;
  if (namesTwoModes(fields[0], fields[1]) || namesEnds(fields[0], fields[1], ids)) return true;
  return fields.some((field, column) => {
    const below = cells(rest, column);
    if (field === '' || below.length === 0 || /^(NA|nan|-?inf|null)$/i.test(field)) return false;
    return below.every(isNumeric) || (below.every(isTime) && !isTime(field));
  });
}

/** SNAP and NumPy put their header in the last comment. */
export function commentedHeadings({ preamble, syntax, sample }: Table): string[] {
  const [, text = ''] = /^\s*[#%](.*)/.exec(preamble.at(-1) ?? '') ?? [];
  const parts =
    syntax.separator === ' ' ? text.trim().split(/[\s,]+/) : text.split(syntax.separator);
  const names = parts.map((name) => name.trim());
  return names.length === sample[0]?.fields.length ? names : [];
}

export function findHeader(table: Table, options: ReadOptions): Headed {
  const { sample } = table;
  const commented = commentedHeadings(table);
  if (
    options.header === undefined &&
    namesBothEnds(commented) &&
    !namesBothEnds(sample[0].fields)
  ) {
    return { headings: commented, hasHeader: false, body: sample };
  }
  if (sample.length === 0 || !(options.header ?? looksLikeHeader(sample, options))) {
    return { headings: [], hasHeader: false, body: sample };
  }
  const [{ fields }, ...body] = sample;
  // R's write.table gives its row names no heading.
  const named =
    body.length > 0 &&
    body.every(
      (row) =>
        row.fields.length === fields.length + 1 && row.fields.at(-1) && /^\d+$/.test(row.fields[0]),
    );
  const rising = body.every((row, at) => at === 0 || +row.fields[0] > +body[at - 1].fields[0]);
  const shifted = named && rising && (isIndex(body) || !cells(body, 1).some(isNumeric));
  const headings = shifted ? ['', ...fields] : fields;
  return {
    headings: headings.map((name) => name.replace(/^Unnamed: 0$/, '')),
    hasHeader: true,
    body,
  };
}
