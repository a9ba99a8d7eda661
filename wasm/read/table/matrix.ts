/** Reads a table whose rows and columns are nodes, and whose cells are weights. */

import type { Row } from '../../binding/reading/rows.js';
import { quote } from '../../contract/wording/names.js';
import { plural } from '../../contract/wording/numbers.js';
import { Collector } from '../collector.js';
import { badInput, type Declared, type Reading } from '../reading.js';
import { MATRIX_SIDES, sidePrefixes } from '../sides.js';
import { cells, isNumeric } from './dialect.js';
import { isIndex, namesBothEnds } from './header.js';
import { findColumn } from './headings.js';
import type { TableReading } from './table.js';
import { forEachRow, type Table } from './table.js';

/** Below this, a square of bare numbers is as likely to be an edge list. */
const SMALLEST_BARE = 4;

const isBlank = (cell: string) => /^(|-|NA|0+([.,]0*)?)$/.test(cell);
const isCell = (cell: string) => isBlank(cell) || isNumeric(cell);

/** R leaves the corner out. */
function columnLabels([first, second]: Row[], spaced: boolean): string[] {
  const short =
    second?.fields.length > first.fields.length ||
    (spaced && first.fields[0] === second?.fields[0]);
  return short ? first.fields : first.fields.slice(1);
}

/** A bare matrix has no labels, and a headed one has them only above its columns. */
type Kind = 'square' | 'bare' | 'headed' | 'two-mode';

function kindOf({ sample, syntax, content }: Table): Kind | undefined {
  const [first, ...body] = sample;
  if (body.length === 0) return undefined;
  const isHeader =
    first.fields.length === body[0].fields.length && first.fields.every((field) => !isCell(field));
  if (isHeader && !namesBothEnds(first.fields) && isBare(body, content.complete)) return 'headed';
  const labels = columnLabels(sample, syntax.separator === ' ');
  const known = new Set(labels);
  const rows = cells(body, 0);
  const numbers = body.filter(({ fields }) => fields.slice(1).every(isCell)).length;
  if (2 * numbers <= body.length || new Set(rows).size < body.length)
    return isBare(sample, content.complete);
  const labelled = !first.fields.every(isNumeric) || labels === first.fields;
  const whole = rows.length === labels.length || labels.length > SMALLEST_BARE;
  if (labelled && whole && labels.length > 1 && rows.every((row) => known.has(row)))
    return 'square';
  const headed = namesBothEnds(labels) || findColumn(labels, 'weight') !== undefined;
  if (
    first.fields[0] === '' &&
    labels.length > 1 &&
    !headed &&
    !isIndex(body) &&
    !rows.every(isNumeric)
  )
    return 'two-mode';
  return isBare(sample, content.complete);
}

function isBare(sample: Row[], complete: boolean): 'bare' | undefined {
  const size = sample[0].fields.length;
  const square =
    sample.length === size || (sample.length < size && (!complete || sample.length >= 199));
  const fits = ({ fields }: Row) => fields.length === size && fields.every(isNumeric);
  if (size < SMALLEST_BARE || !square || !sample.every(fits)) return undefined;
  const hollow = sample.every(({ fields }, row) => Number(fields[row]) === 0);
  const symmetric = sample.every((a, i) => sample.every((b, j) => a.fields[j] === b.fields[i]));
  return hollow || symmetric ? 'bare' : undefined;
}

async function read(table: Table, reading: Reading): Promise<Declared> {
  const { sample, syntax } = table;
  const { options, notes } = reading;
  const numbered = options.header === false || sample[0]?.fields.every(isNumeric);
  const kind = kindOf(table) ?? (numbered ? 'bare' : 'two-mode');
  const bare = kind === 'bare';
  const labels = bare
    ? sample[0].fields.map((_, at) => String(at + 1))
    : kind === 'headed'
      ? sample[0].fields
      : sample.length > 0
        ? columnLabels(sample, syntax.separator === ' ')
        : [];
  const collector = new Collector(reading);
  collector.weightsAreOptional();
  const twoMode = options.twoMode ?? kind === 'two-mode';
  const [rowPrefix, columnPrefix] = sidePrefixes(twoMode ? MATRIX_SIDES : undefined);
  if (twoMode) collector.twoModes(MATRIX_SIDES);
  const places = new Map(labels.map((label, at) => [label, at]));
  for (const label of labels) collector.node(columnPrefix + label, { line: sample[0].line });

  let rows = 0;
  const used = { above: false, below: false };
  await forEachRow(table, reading, ({ fields, line }) => {
    if (!bare && line === sample[0].line) return;
    const label =
      bare || kind === 'headed' ? (labels[rows] ?? String(rows + 1)) : (fields.shift() as string);
    rows++;
    const place = places.get(label);
    if (twoMode || (place === undefined && kind === 'two-mode'))
      collector.node(rowPrefix + label, { line });
    else if (place === undefined)
      throw badInput(`the row ${quote(label)} has no column of that name.`, line);
    if (
      fields.slice(labels.length).some(Boolean) ||
      fields.length < Math.min(place ?? Infinity, labels.length)
    ) {
      throw badInput(
        `the row has ${plural(fields.length, 'cell')} for ${plural(labels.length, 'column')}.`,
        line,
      );
    }
    fields.forEach((cell, at) => {
      if (isBlank(cell) || (isNumeric(cell) && Number(cell) === 0)) return;
      used.above ||= at > (place ?? 0);
      used.below ||= at < (place ?? 0);
      const weight = syntax.separator === ',' ? cell : cell.replace(/,(?!\d{3}$)|(?<=^0),/, '.');
      const [source, target] = [rowPrefix + label, columnPrefix + labels[at]];
      collector.edge({
        source,
        target,
        directed: !twoMode,
        weight: cell === '1' && !options.weighted ? undefined : weight,
        line,
      });
    });
  });
  if (!twoMode && kind !== 'two-mode' && rows !== labels.length) {
    throw badInput(
      `The matrix has ${plural(labels.length, 'column')} but ${plural(rows, 'row')}. It may be cut short.`,
    );
  }

  const message = `The table is a matrix of ${plural(rows, 'row')} and ${plural(labels.length, 'column')}, with an edge for each cell that is not 0.`;
  // So few columns might as well be those of an edge list with an index.
  const doubtful = kind === 'two-mode' && labels.length < SMALLEST_BARE && !options.format;
  const fixes = [{ title: 'Read a list of edges', options: { format: 'delimited' as const } }];
  notes.push({ code: 'matrix', severity: doubtful ? 'warning' : 'info', message, fixes });
  Object.assign(reading.settled, { format: 'matrix', twoMode });
  const directed = !twoMode && used.above && used.below;
  return {
    ...collector.finish(),
    weightName: kind === 'square' ? sample[0].fields.at(-labels.length - 1) : undefined,
    directedBecause: directed
      ? 'the matrix is not symmetric, so each cell is an arc from its row to its column'
      : undefined,
  };
}

export const matrix: TableReading = {
  name: 'matrix',
  fits: (table, { format, columns }) =>
    format === 'matrix' || (format !== 'delimited' && !columns && kindOf(table) !== undefined),
  read,
};
