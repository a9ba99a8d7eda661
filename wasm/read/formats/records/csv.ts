/** Writes records as CSV, so that their columns are chosen as those of any table are. */
import { checkUnpacking } from '../../limits.js';

const CHUNK_CHARACTERS = 1 << 18;

/** As ISO 8601, without a time of day if it has none. */
export const dateText = (date: Date): string =>
  date.toJSON()?.replace(/(T00:00:00)?\.000Z/, '') ?? '';

/** A list becomes one cell that `split: ';'` can part. Binary data and nested records are left out. */
function textOf(value: unknown): string {
  if (value === null || value === undefined || Number.isNaN(value)) return '';
  if (typeof value !== 'object') return String(value);
  if (value instanceof Date) return dateText(value);
  const isList =
    Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof Uint8Array));
  return isList ? Array.from(value as unknown[], textOf).join(';') : '';
}

/** On one line, so that lines count rows. */
function csvCell(value: unknown): string {
  if (typeof value === 'number' && !Number.isNaN(value)) return String(value);
  const text = textOf(value);
  return /^[\w.:-]*$/.test(text)
    ? text
    : `"${text.replace(/[\r\n]+/g, ' ').replaceAll('"', '""')}"`;
}

export class CsvWriter {
  private readonly encoder = new TextEncoder();
  private written = 0;

  /** The size of the file limits that of its text, as for any packed file. */
  constructor(private readonly fileBytes: number) {}

  *headings(names: string[]): Generator<Uint8Array> {
    yield* this.rows(
      1,
      names.map((name) => () => name),
    );
  }

  /** Each column gives its value in a row. Rows are asked for in order. */
  *rows(count: number, columns: ((row: number) => unknown)[]): Generator<Uint8Array> {
    let text = '';
    for (let row = 0; row < count; row++) {
      for (let at = 0; at < columns.length; at++)
        text += (at > 0 ? ',' : '') + csvCell(columns[at](row));
      text += '\n';
      if (text.length < CHUNK_CHARACTERS && row < count - 1) continue;
      this.written += text.length;
      checkUnpacking(this.fileBytes, this.written);
      yield this.encoder.encode(text);
      text = '';
    }
  }
}
