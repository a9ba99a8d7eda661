/** Tables as RFC 4180 text that is safe to open in a spreadsheet. */

export type Cell = string | number | boolean | null | undefined;

/** A spreadsheet runs a cell that starts like this, in full-width signs too. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
/** An id such as -1 starts like a formula, but there is nothing in it to run. */
const NUMERAL = /^-\d+(?:\.\d+)?$/;
/** Semicolons and tabs are the separators that some spreadsheets expect. */
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;

function field(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = FORMULA.test(cell) && !NUMERAL.test(cell) ? `'${cell}` : cell;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A blank line would be skipped, so a lone empty cell is quoted. */
const line = (cells: readonly Cell[]): string => `${cells.map(field).join(',') || '""'}\r\n`;

/**
 * Arrays are written as they are, so that pieces can be joined. Objects get a header of their keys.
 * Text that a spreadsheet would run as a formula gets an apostrophe in front.
 */
export function toCsv(rows: Iterable<readonly Cell[]> | Iterable<object>): string {
  const all: object[] = [...rows];
  if (all.every(Array.isArray)) return all.map(line).join('');
  const keys = new Set<string>();
  for (const row of all) for (const key of Object.keys(row)) keys.add(key);
  const header = [...keys];
  const cells = (row: object) =>
    header.map((key) => (Object.hasOwn(row, key) ? (row as Record<string, Cell>)[key] : null));
  return line(header) + all.map((row) => line(cells(row))).join('');
}
