/** Writes a sheet as CSV, a line for each row, so that it is read as any other table is. */

import type { Occurrences } from '../../../binding/reading/rows.js';
import { quote } from '../../../contract/wording/names.js';
import { plural } from '../../../contract/wording/numbers.js';
import type { Chunks } from '../../bytes/content.js';
import { LIMITS, tooLarge } from '../../limits.js';
import type { DraftNote } from '../../notes.js';
import { badInput, count } from '../../reading.js';
import { findColumn } from '../../table/headings.js';
import { dateText } from '../records/csv.js';
import { streamXml, type XmlElement } from '../xml/xml.js';

export interface Book {
  strings: string[];
  /** `digits` is a pattern such as 00000, whose zeros a whole number fills from the right. */
  styles: { isDate: boolean; digits?: string }[];
  from1904: boolean;
}

const MOST_ROWS = 2 ** 20;
const MOST_COLUMNS = 2 ** 14;
/** These tell where a table that does not start in column A does. */
const FIRST_ROWS = 200;
const DAYS_TO_1970 = { 1900: 25569, 1904: 24107 };

/** The text that an element adds to a string. Phonetic guides add none. */
export function textRun({ name, parent, text }: XmlElement): string {
  if (name !== 't' || parent?.name === 'rPh') return '';
  return text.replace(/_x([\dA-F]{4})_/g, (_, code) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
}

function padded(number: string, pattern: string): string {
  const places = pattern.replaceAll('-', '').length;
  const digits = [...number.padStart(places, '0')];
  return (
    digits.splice(0, digits.length - places).join('') +
    pattern.replace(/0/g, () => digits.shift() ?? '')
  );
}

function cellText(
  { t: type = 'n', s: style }: XmlElement['attributes'],
  value: string,
  book: Book,
) {
  if (value === '') return '';
  if (type === 's') return book.strings[Number(value)] ?? '';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  if (type !== 'n' || /^\d{16,}$/.test(value)) return value;
  const { isDate, digits } = book.styles[Number(style ?? 0)] ?? {};
  if (digits && /^\d+$/.test(value)) return padded(value, digits);
  const days = Number(value) - DAYS_TO_1970[book.from1904 ? 1904 : 1900];
  if (!isDate || !(Math.abs(days) < 1e6)) return String(Number(value));
  return dateText(new Date(Math.round(days * 864e2) * 1000));
}

const orEmpty = (cell = ''): string => cell;

function columnOf(reference: string): number {
  const letters = [...reference.replace(/\d+$/, '').slice(0, 4)];
  return letters.reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0) - 1;
}

/** The cells may be few and far apart, so only those that are there are visited. */
function csvLine(cells: string[], margin: number): string {
  let [line, last] = ['', margin];
  for (const column of Object.keys(cells).map(Number)) {
    if (column < margin) continue;
    const flat = cells[column].replace(/[\r\n]+/g, ' ');
    if (cells.length === margin + 1 && /^[#%]/.test(flat)) return flat;
    line += `${','.repeat(column - last)}"${flat.replaceAll('"', '""')}"`;
    last = column;
  }
  return line;
}

export async function* sheetAsCsv(chunks: Chunks, book: Book, notes: DraftNote[]): Chunks {
  const rows: { number: number; cells: string[] }[] = [];
  let row = { number: 0, cells: [] as string[] };
  let [column, value, length] = [-1, '', 0];
  let [isFormula, lacksWeights] = [false, false];
  let weightColumn: number | undefined;
  const unsaved: Occurrences = { count: 0 };

  function open({ name, attributes: { r: reference } }: XmlElement): void {
    if (name === 'row') {
      const number = Number(reference ?? row.number + 1);
      if (!(number > row.number && number <= MOST_ROWS))
        throw badInput('The rows of the sheet are out of order or range.');
      [row, column, length] = [{ number, cells: [] }, -1, 0];
    } else if (name === 'c') {
      [column, value, isFormula] = [reference ? columnOf(reference) : column + 1, '', false];
      if (!(column >= 0 && column < MOST_COLUMNS))
        throw badInput(`there is no cell ${quote(reference ?? '')}.`, row.number);
    }
  }

  function close(element: XmlElement): void {
    value += element.name === 'v' ? element.text : textRun(element);
    isFormula ||= element.name === 'f';
    if (element.name === 'c') {
      if (isFormula && value === '' && element.attributes.t !== 'str') {
        count(unsaved, row.number);
        lacksWeights ||= weightColumn === column;
      }
      const text = cellText(element.attributes, value, book);
      if (text !== '') row.cells[column] = text;
      length += text.length;
      if (length > LIMITS.lineBytes) throw tooLarge('the row is longer than 1 MiB.', row.number);
    }
    if (element.name !== 'row' || row.cells.length === 0) return;
    // NodeXL groups its headings under a row of banners.
    if (row.number === 1 && row.cells.includes('Visual Properties')) return;
    rows.push(row);
    if (row.cells.length > 1)
      weightColumn ??= findColumn(Array.from(row.cells, orEmpty), 'weight') ?? -1;
  }

  const encoder = new TextEncoder();
  let margin: number | undefined;
  let written = 0;
  function* write(): Generator<Uint8Array> {
    margin ??= Math.min(...rows.slice(0, FIRST_ROWS).map(({ cells }) => cells.findIndex(Boolean)));
    let text = '';
    for (const { number, cells } of rows.splice(0)) {
      text += `${'\n'.repeat(number - written - 1)}${csvLine(cells, margin)}\n`;
      written = number;
      if (text.length < LIMITS.lineBytes) continue;
      yield encoder.encode(text);
      text = '';
    }
    yield encoder.encode(text);
  }

  for await (const _ of streamXml(chunks, { open, close }))
    if (rows.length >= FIRST_ROWS) yield* write();
  yield* write();
  if (unsaved.count > 0) {
    const message = `Found no saved value for ${plural(unsaved.count, 'formula')}. Open the workbook in a spreadsheet and save it.`;
    notes.push({
      code: lacksWeights ? 'missing-weights' : 'unsaved-formulas',
      severity: 'warning',
      message,
      line: unsaved.line,
    });
  }
}
