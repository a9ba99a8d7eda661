/** Any delimited text or sheet, as rows. */

import { type Occurrences, type Row, Rows, type Syntax } from '../../binding/reading/rows.js';
import type { ReadOptions } from '../../contract/calls/open.js';
import type { Content } from '../bytes/content.js';
import { notUtf8 } from '../bytes/encoding.js';
import { badInput, type Declared, type Reading } from '../reading.js';

/** A table can be read once. */
export interface Table {
  content: Content;
  syntax: Syntax;
  /** The first rows below any title, the header included. */
  sample: Row[];
  /** The lines above them. */
  preamble: string[];
}

export interface TableReading {
  /** For `previewFile`. */
  name: string;
  /** Judges by `table.sample`, and gives way to options that ask for something else. */
  fits(table: Table, options: ReadOptions): boolean;
  /** Goes through the rows with `forEachRow`, and fills the draft, perhaps through a `Collector`. */
  read(table: Table, reading: Reading): Promise<Declared>;
}

/** Hands the core's splitter to `consume` after each chunk. Gives the comments among the rows. */
export async function feedRows(
  { content, syntax }: Table,
  { draft }: Reading,
  consume: (rows: Rows) => void,
): Promise<Occurrences> {
  const rows = new Rows(draft.core, syntax);
  try {
    for await (const chunk of content.chunks) {
      rows.feed(chunk);
      consume(rows);
    }
    rows.feed(new Uint8Array(), true);
    consume(rows);
    return rows.comments;
  } finally {
    rows.free();
  }
}

/** Visits every row, the header included. */
export function forEachRow(
  table: Table,
  reading: Reading,
  visit: (row: Row) => void,
): Promise<Occurrences> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  async function* checked() {
    for await (const chunk of table.content.chunks) {
      try {
        decoder.decode(chunk, { stream: true });
      } catch {
        throw notUtf8();
      }
      yield chunk;
    }
  }
  return feedRows(
    { ...table, content: { ...table.content, chunks: checked() } },
    reading,
    (rows) => {
      for (const row of rows) visit(row);
    },
  );
}

/** A zero byte would end a name early in the core. */
export function checkFields({ fields, line }: Row): void {
  if (fields.some((field) => field.includes('\0')))
    throw badInput('a field holds a zero byte.', line);
}
