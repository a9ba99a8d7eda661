/** Writes records as CSV, so that their columns are chosen as those of any table are. */
import { type Expansion, LIMITS, tooLarge } from '../../limits.js';

const CHUNK_CHARACTERS = 1 << 18;

/** As ISO 8601, without a time of day if it has none. */
export const dateText = (date: Date): string =>
  date.toJSON()?.replace(/(T00:00:00)?\.000Z/, '') ?? '';

function checkRow(length: number): void {
  if (length > LIMITS.lineBytes) throw tooLarge('A row is longer than 1 MiB, the limit.');
}

/** A list becomes one cell that `split: ';'` can part. Binary data and nested records are left out. */
function textOf(value: unknown): string {
  if (value === null || value === undefined || Number.isNaN(value)) return '';
  if (typeof value !== 'object') return String(value);
  if (value instanceof Date) return dateText(value);
  const isList =
    Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof Uint8Array));
  if (!isList) return '';
  let length = 0;
  const parts = Array.from(value as unknown[], (part) => {
    const text = textOf(part);
    length += text.length + 1;
    checkRow(length);
    return text;
  });
  return parts.join(';');
}

/** On one line, so that lines count rows. */
function csvCell(value: unknown): string {
  if (typeof value === 'number' && !Number.isNaN(value)) return String(value);
  const text = textOf(value);
  checkRow(text.length);
  return /^[\w.:-]*$/.test(text)
    ? text
    : `"${text.replace(/[\r\n]+/g, ' ').replaceAll('"', '""')}"`;
}

function* linesOf(chunks: Uint8Array[]): Generator<string> {
  for (const chunk of chunks) yield* new TextDecoder().decode(chunk).slice(0, -1).split('\n');
}

/**
 * Each column gives its value in a row. Rows are asked for in order. `before` is what this function
 * gave for the columns to their left.
 */
export function* csvRows(
  count: number,
  columns: ((row: number) => unknown)[],
  before?: Uint8Array[],
): Generator<Uint8Array> {
  const starts = before && linesOf(before);
  let text = '';
  for (let row = 0; row < count; row++) {
    const start = text.length;
    if (starts) text += `${starts.next().value},`;
    for (let at = 0; at < columns.length; at++) {
      text += (at > 0 ? ',' : '') + csvCell(columns[at](row));
      checkRow(text.length - start);
    }
    text += '\n';
    if (text.length < CHUNK_CHARACTERS && row < count - 1) continue;
    yield new TextEncoder().encode(text);
    text = '';
  }
}

/** Refuses a table whose commas alone would be too many. */
export function csvHeadings(names: string[], rows: number, expansion: Expansion) {
  expansion.counter()(rows * names.length);
  const columns = names.map((name) => () => name);
  return csvRows(1, columns);
}
