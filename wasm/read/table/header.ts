/** Tells whether a table has a header, and what it says. */
import { MISSING } from '../../binding/reading/missing.js';
import type { Row } from '../../binding/reading/rows.js';
import type { ReadOptions } from '../../contract/calls/open.js';
import { quote } from '../../contract/wording/names.js';
import type { DraftNote } from '../notes.js';
import { cells, idsOf, isNumeric, isTime, most } from './dialect.js';
import { findColumn, namesEnds, namesTwoModes, pairsUp } from './headings.js';
import type { Table } from './table.js';

export interface Headed {
  /** Empty if nothing names the columns. An index column has the empty name. */
  headings: string[];
  /** Whether they stand in the first row, and not in a comment above it. */
  hasHeader: boolean;
  /** Whether the header rests only on values that do not recur. */
  isDoubtful?: boolean;
  /** Whether the headings, if any, say no more than the columns' positions do. */
  isUnnamed: boolean;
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
function hasDefaultNames([first, ...rest]: Row[]): boolean {
  const names = first.fields.slice(first.fields[0] === '' ? 1 : 0);
  const ids = [...idsOf(rest)];
  if (names.length < 2 || rest.length === 0) return false;
  if (names.every((name, at) => name === String(at))) {
    return first.fields[0] === '' || !ids.some(isNumeric);
  }
  return names.every((name, at) => name === `V${at + 1}`) && !ids.some((id) => /^V\d/.test(id));
}

/** Only so many columns are compared two by two. */
const MOST_PAIRED = 40;

export function someTwo(
  fields: string[],
  test: (first: string, second: string) => boolean,
): boolean {
  const some = fields.slice(0, MOST_PAIRED);
  return some.some((first, at) => some.slice(at + 1).some((second) => test(first, second)));
}

/** Tells for each row whether none of its values is in any other row. */
function isolatedRows(sample: Row[]): boolean[] {
  const counts = new Map<string, number>();
  for (const { fields } of sample) {
    for (const field of new Set(fields)) counts.set(field, (counts.get(field) ?? 0) + 1);
  }
  return sample.map(({ fields }) => fields.every((field) => !field || counts.get(field) === 1));
}

/** A first row that shares no value is a header if two fields pair up, or one is unlike its column. */
function headsUnknownColumns(sample: Row[]): boolean {
  const [{ fields }, ...rest] = sample;
  if (fields.length < 3 || !isolatedRows(sample)[0]) return false;
  const values = new Set(rest.flatMap((row) => row.fields));
  const isUnlike = (field: string, column: number) => {
    const below = cells(rest, column);
    const isCategory = new Set(below).size <= Math.min(12, below.length / 3);
    const holdsCodes = most(below, (cell) => /\d/.test(cell), 0.98) && /^\D{3,}$/.test(field);
    return field !== '' && below.length >= 6 && (isCategory || holdsCodes);
  };
  return (
    someTwo(fields, (first, second) => namesEnds(first, second, values)) || fields.some(isUnlike)
  );
}

/** Words that never recur, above many rows of which every one shares a value with another. */
function mayBeHeader(sample: Row[]): boolean {
  const FEWEST_ROWS = 12;
  const isWord = (field: string) => /^\D{3,}$|[^\0-~]/.test(field);
  if (sample.length <= FEWEST_ROWS || !sample[0].fields.every(isWord)) return false;
  const [first, ...rest] = isolatedRows(sample);
  return first && rest.filter(Boolean).length <= rest.length / 50;
}

/** Whether the first row has names that are known as headings, or words above a column of numbers. */
export function looksLikeHeader(sample: Row[], { columns = {} }: ReadOptions): boolean {
  const [{ fields }, ...rest] = sample;
  if (fields[2]?.startsWith('{')) return false;
  if (Object.values(columns).some((column) => typeof column === 'string')) return true;
  if (hasDefaultNames(sample) || (fields[0] === '' && fields.length > 2 && isIndex(rest)))
    return true;
  if (fields.length < 2 || fields.some(isNumeric)) return namesBothEnds(fields);
  if ((findColumn(fields, 'weight') ?? 0) >= 2) return true;

  if (/^(source target|from to)$/i.test(`${fields[0]} ${fields[1]}`)) return true;

  // Other headings never come again as nodes.
  const ids = idsOf(rest);
  if (ids.has(fields[0]) || ids.has(fields[1])) return false;
  if (/^node.$/i.test(fields[0]) && [...ids].some((id) => /^node/i.test(id))) return false;
  if (namesBothEnds(fields) || /^(predicate|relation|interaction)$/i.test(fields[1])) return true;
  if (namesTwoModes(fields[0], fields[1]) || namesEnds(fields[0], fields[1], ids)) return true;
  if (headsUnknownColumns(sample)) return true;
  return fields.some((field, column) => {
    const below = cells(rest, column).filter((cell) => !MISSING.includes(cell));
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
  const { header, columns = {} } = options;
  const commented = commentedHeadings(table);
  const isAsked = Object.values(columns).some((name) => commented.includes(name as string));
  const mayBeCommented = header === undefined || (!header && columns.source !== undefined);
  const isNamed = namesBothEnds(commented) || isAsked;
  const mayName = commented.length > 2 && !commented.some(isNumeric);
  const isPaired = mayName && someTwo(commented, pairsUp);
  // Prose has spaces, but seldom as many tabs or commas as a wide row.
  const isWide = mayName && commented.length > 4 && table.syntax.separator !== ' ';
  if (mayBeCommented && (isNamed || isPaired || isWide) && !namesBothEnds(sample[0].fields)) {
    const isBelow = !isNamed && header === undefined && looksLikeHeader(sample, {});
    const isUnnamed = !isNamed && (!isPaired || pairsUp(commented[0], commented[1]));
    if (!isBelow) return { headings: commented, hasHeader: false, isUnnamed, body: sample };
  }
  const isSure = sample.length > 0 && (header ?? looksLikeHeader(sample, options));
  if (!isSure && (header === false || !mayBeHeader(sample))) {
    return { headings: [], hasHeader: false, isUnnamed: true, body: sample };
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
  const headings = (shifted ? ['', ...fields] : fields).map((name) =>
    name.replace(/^Unnamed: 0$/, ''),
  );
  const isUnnamed = headings.every((heading) => /^(V?\d+)?$/.test(heading));
  return { headings, hasHeader: true, isDoubtful: !isSure, isUnnamed, body };
}

export function doubtHeader(names: string[], line: number | undefined, header: boolean): DraftNote {
  const taken = header ? 'a header, but it may be an edge' : 'an edge, but it may be a header';
  const message = `${names.slice(0, 2).map(quote).join(' and ')} are in no other row. Their line was taken as ${taken}.`;
  const fixes = [header, !header].map((header) => ({
    title: `Line ${line} is ${header ? 'a header' : 'an edge'}`,
    options: { header },
  }));
  return { code: 'doubtful-header', message, line, fixes };
}

export function noteHeader([first]: Row[], { hasHeader, isDoubtful }: Headed): DraftNote[] {
  if (!first) return [];
  const { line, fields } = first;
  if (isDoubtful) return [doubtHeader(fields, line, true)];
  if (hasHeader) return [{ code: 'header', message: `Line ${line} is a header.`, line }];
  if (fields.some(isNumeric)) return [];
  return [{ code: 'no-header', message: `Line ${line} is an edge, not a header.`, line }];
}
