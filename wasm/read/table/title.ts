/** Finds the lines that people write above a table. */

import type { Row } from '../../binding/reading/rows.js';
import type { ReadOptions } from '../../contract/calls/open.js';
import { quote } from '../../contract/wording/names.js';
import type { DraftNote } from '../notes.js';
import { commonest, type Dialect, idsOf, isNumeric } from './dialect.js';
import { looksLikeHeader, namesBothEnds } from './header.js';
import { findColumn } from './headings.js';

const MOST_ROWS = 10;

const filled = ({ fields }: Row) => fields.filter(Boolean);

function isPlainHeader(sample: Row[], at: number): boolean {
  const { fields } = sample[at];
  const has = (role: 'id' | 'label') => findColumn(fields, role) !== undefined;
  const ids = idsOf(sample.slice(at + 1));
  const known = namesBothEnds(fields) || (has('id') && has('label'));
  return known && !fields.some((field) => field && ids.has(field));
}

/** How many rows stand above the table, by their shape or by the header below them. */
function countTitleRows({ sample, syntax }: Dialect, options: ReadOptions): number {
  const usual = commonest(sample.map((row) => filled(row).length));
  const spaced = syntax.separator === ' ';
  const isProse = (row: Row) => spaced || /\s/.test(row.fields.join(''));
  const fitsNoRow = (row: Row, at: number) => {
    const words = filled(row);
    if (words.length === 1) return true;
    if (!spaced || words.length <= usual || syntax.dictionaries) return false;
    const below = sample.slice(at + 1);
    const ids = idsOf(below);
    const even = below.slice(MOST_ROWS).every(({ fields }) => fields.length === usual);
    return (
      even &&
      !isNumeric(words[0]) &&
      !ids.has(words[0]) &&
      !ids.has(words[1]) &&
      !isNumeric(words[2])
    );
  };

  const top = sample.slice(0, MOST_ROWS + 1);
  const header = top.findIndex((_, at) => isPlainHeader(sample, at));
  const above = top.slice(0, Math.max(0, header));
  const width = header > 0 ? filled(top[header]).length : 0;
  const nodes = idsOf(sample.slice(header + 1));
  const isEdge = (row: Row) =>
    filled(row).length === width && (!isProse(row) || row.fields.some((field) => nodes.has(field)));
  if (header >= 0 && !above.some(isEdge)) return header;

  const rows = usual < 2 ? 0 : top.findIndex((row, at) => !fitsNoRow(row, at));
  if (rows <= 0) return 0;
  // A lone word with no header below is more likely an edge that lacks a node.
  const headed = options.header ?? looksLikeHeader(sample.slice(rows), options);
  return headed || top.slice(0, rows).every((row) => /\s/.test(filled(row).join(' '))) ? rows : 0;
}

export function findTitle(
  dialect: Dialect,
  options: ReadOptions,
): { lines: number; note: DraftNote } | undefined {
  const rows = (options.title ?? true) === true ? countTitleRows(dialect, options) : 0;
  if (rows === 0) return undefined;
  const { sample } = dialect;
  const { line } = sample[0];
  const couldBeEdge = (row: Row) => filled(row).length === filled(sample[rows]).length;
  const sure =
    looksLikeHeader(sample.slice(rows), options) && !sample.slice(0, rows).some(couldBeEdge);
  const message = `Skipped ${quote(filled(sample[0]).join(' '))}${rows > 1 ? ` and ${rows - 1} more` : ''} as a title.`;
  const note: DraftNote = {
    code: 'title',
    severity: sure ? 'info' : 'warning',
    message,
    line,
    fixes: [{ title: 'It is no title', options: { title: false } }],
  };
  return { lines: sample[rows].line - 1, note };
}
