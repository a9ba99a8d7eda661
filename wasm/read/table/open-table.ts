/** Tells how a table is written, and where it starts. */
import { type Content, peek } from '../bytes/content.js';
import { LIMITS } from '../limits.js';
import type { Reading } from '../reading.js';
import { cut, SEPARATORS, sniffDialect } from './dialect.js';
import type { Table } from './table.js';
import { findTitle } from './title.js';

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
  const skippedLines = Math.max(
    stated ? 1 : 0,
    options.title === true ? 0 : Number(options.title ?? 0),
  );
  const sniff = (content: Content) =>
    sniffDialect(draft.core, content, { separator, skippedLines });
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
