/** Tells from the first rows of an edge list whether it has a header, and what each column is. */
import { NearwalkError } from '../api/errors.js';
import { quote } from '../api/wording.js';
import type { Layout } from '../core/draft.js';
import type { Row } from '../core/rows.js';
import { cells, isNumeric } from './dialect.js';
import { looksLikeHeader } from './header.js';
import { findColumn } from './headings.js';
import type { Reading } from './reading.js';

interface Table {
  /** Empty without a header. */
  headings: string[];
  body: Row[];
  width: number;
}

/** Half is enough: the rest are then errors, not a reason to ignore the column. */
function holdsNumbers(values: string[]): boolean {
  const numbers = values.filter(
    (value) => isNumeric(value) || /^[+-]?(inf(inity)?|nan)$/i.test(value),
  );
  return values.length > 0 && 2 * numbers.length >= values.length;
}

/** Seconds or milliseconds since 1970, from 1989 to 2036. */
function holdsTimes(values: string[]): boolean {
  const isTime = (seconds: number) => seconds > 6e8 && seconds < 2.1e9;
  return values.every((value) => isTime(Number(value)) || isTime(Number(value) / 1000));
}

function chosenColumn({ headings, width }: Table, wanted?: string | number): number | undefined {
  if (wanted === undefined) return undefined;
  const lowered = headings.map((heading) => heading.toLowerCase());
  const byName = (name: string) =>
    headings.includes(name) ? headings.indexOf(name) : lowered.indexOf(name.toLowerCase());
  const column = typeof wanted === 'number' ? wanted : byName(wanted);
  if (column >= 0 && column < width) return column;
  const known = headings.length > 0 ? headings.map(quote).join(', ') : `0 to ${width - 1}`;
  const message = `There is no column ${JSON.stringify(wanted)}. The columns are ${known}.`;
  throw new NearwalkError('bad-option', message);
}

function nameOf({ headings }: Table, column: number): string {
  return headings[column] ? quote(headings[column]) : `column ${column + 1}`;
}

function guessWeight(
  table: Table,
  free: number[],
  { options, notes }: Reading,
): number | undefined {
  const { headings, body } = table;
  const named = findColumn(headings, 'weight');
  if (named !== undefined && free.includes(named)) return named;
  if (options.weighted) {
    const column = free.find((column) => holdsNumbers(cells(body, column)));
    if (column !== undefined) return column;
    const message = 'Weights were asked for, but no further column holds numbers.';
    throw new NearwalkError('bad-option', message);
  }
  const third = cells(body, 2);
  if (headings.length > 0 || !free.includes(2) || !holdsNumbers(third)) return undefined;
  if (!holdsTimes(third)) return 2;
  notes.push({ code: 'timestamps', message: 'Column 3 looks like times, so it is not a weight.' });
  return undefined;
}

function guessDirection({ headings, body }: Table): number | undefined {
  const column = findColumn(headings, 'direction');
  const isDirection = (value: string) => /^(un)?directed$/i.test(value);
  return column !== undefined && cells(body, column).some(isDirection) ? column : undefined;
}

function findColumns(table: Table, reading: Reading, unweighted: boolean) {
  const { columns = {}, weighted = !unweighted || 'weight' in columns } = reading.options;
  const chosen = [columns.source, columns.target, columns.weight].map((wanted) =>
    chosenColumn(table, wanted),
  );
  const given = chosen.filter((column) => column !== undefined);
  if (new Set(given).size < given.length) {
    throw new NearwalkError('bad-option', 'Source, target and weight must be different columns.');
  }
  // A column with no heading is an index. The two spare ones leave a short row to the reader.
  const free = new Set(Array(table.width + 2).keys());
  for (const column of given) free.delete(column);
  if (table.headings[0] === '' && table.width > 2) free.delete(0);
  const take = (column?: number) =>
    column !== undefined && free.delete(column) ? column : undefined;
  const takeNext = () => take([...free][0]) as number;

  const namedSource = chosen[0] ?? take(findColumn(table.headings, 'source'));
  const namedTarget = chosen[1] ?? take(findColumn(table.headings, 'target'));
  const source = namedSource ?? takeNext();
  const target = namedTarget ?? takeNext();
  const direction = take(guessDirection(table));
  const weight = weighted ? (chosen[2] ?? take(guessWeight(table, [...free], reading))) : undefined;
  return { source, target, weight, direction, unused: [...free].filter((at) => at < table.width) };
}

/** `unweighted` tells that the file says it has no weights. */
export function sniffLayout(
  sample: Row[],
  reading: Reading,
  unweighted: boolean,
): { layout: Layout; headings: string[] } {
  const { options, notes } = reading;
  const [first] = sample;
  const hasHeader = first !== undefined && (options.header ?? looksLikeHeader(sample, options));
  const table: Table = {
    headings: hasHeader ? first.fields : [],
    body: sample.slice(hasHeader ? 1 : 0),
    width: Math.max(
      2,
      ...sample.slice(0, hasHeader ? 1 : undefined).map((row) => row.fields.length),
    ),
  };
  if (hasHeader && options.header === undefined) {
    notes.push({ code: 'header', message: `Line ${first.line} is a header.`, line: first.line });
  } else if (options.header === undefined && first?.fields.every((field) => !isNumeric(field))) {
    const message = `Line ${first.line} is an edge, not a header.`;
    notes.push({ code: 'no-header', message, line: first.line });
  }

  const { unused, ...columns } = findColumns(table, reading, unweighted);
  const name = (column: number) => nameOf(table, column);
  if (hasHeader || table.width > 2) {
    const message = `Edges join ${name(columns.source)} to ${name(columns.target)}.`;
    notes.push({ code: 'columns', message });
  }
  if (columns.weight !== undefined) {
    notes.push({ code: 'weights', message: `Weights come from ${name(columns.weight)}.` });
  }
  if (unused.length > 0) {
    const list = unused.slice(0, 8).map(name).join(', ') + (unused.length > 8 ? ' and more' : '');
    notes.push({ code: 'unused-columns', message: `Not used: ${list}.` });
  }
  const layout: Layout = {
    ...columns,
    width: table.width,
    firstLine: hasHeader ? first.line + 1 : 1,
    decimalMark: '.',
  };
  return { layout, headings: table.headings };
}
