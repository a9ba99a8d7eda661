/** Any delimited text or sheet, as rows. */
import { type Row, Rows, type Syntax, type Tally } from '../../binding/reading/rows.js';
import { type Content, peek } from '../bytes/content.js';
import { notUtf8 } from '../bytes/encoding.js';
import { LIMITS } from '../limits.js';
import type { Reading } from '../reading.js';
import { cut, SEPARATORS, sniffDialect } from './dialect.js';
import { findTitle } from './title.js';

/** A table can be read once. */
export interface Table {
  content: Content;
  syntax: Syntax;
  /** The first rows below any title, the header included. */
  sample: Row[];
  /** The lines above them. */
  preamble: string[];
}

/** For a first row, or for comments, too long for the usual head. */
const LONG_HEAD_BYTES = 4 * LIMITS.lineBytes;
const FEWEST_SAMPLED = 4;

/** `known` is the separator of a text that we wrote ourselves. */
export async function openTable(given: Content, reading: Reading, known?: string): Promise<Table> {
  const { draft, options, notes } = reading;
  const [, stated] =
    /^"?sep=([\t;|, ])"?[\t;,]*[\r\n]/i.exec(
      new TextDecoder().decode(given.head.subarray(0, 99)),
    ) ?? [];
  const separator = known ?? options.separator ?? stated;
  const sniff = (content: Content) =>
    sniffDialect(draft.core, content, { separator, skippedLines: stated ? 1 : 0 });
  let content = given;
  let dialect = sniff(content);
  if (dialect.sample.length < FEWEST_SAMPLED && !content.complete) {
    content = await peek(content.chunks, LONG_HEAD_BYTES);
    dialect = sniff(content);
  }
  if (!known && !options.separator) {
    const message = `Fields are separated by ${SEPARATORS[dialect.syntax.separator]}.`;
    notes.push({ code: 'separator', message });
  }
  const title = findTitle(dialect, options);
  if (title) {
    notes.push(title.note);
    dialect = cut(draft.core, content, { ...dialect.syntax, skippedLines: title.lines });
  }
  const above = (dialect.sample[0]?.line ?? 1) - 1;
  return {
    ...dialect,
    content,
    preamble: new TextDecoder().decode(content.head).split(/\r\n?|\n/, above),
  };
}

/** Hands the core's splitter to `consume` after each chunk. Gives the comments among the rows. */
export async function feedRows(
  { content, syntax }: Table,
  { draft }: Reading,
  consume: (rows: Rows) => void,
): Promise<Tally> {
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
): Promise<Tally> {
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
