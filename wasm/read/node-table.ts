/** Reads a second file, with a row for each node: its id, its label and its type. */
import { NearwalkError } from '../api/errors.js';
import { plural, quote } from '../api/wording.js';
import { type Row, Rows } from '../core/rows.js';
import type { Content } from './content.js';
import { sniffDialect } from './dialect.js';
import { findColumn, sideNames } from './headings.js';
import type { Reading, Sides } from './reading.js';

/** By id, since building the graph gives the nodes new numbers. */
export interface NodeRecord {
  id: string;
  label?: string;
  type?: string;
}

const ID_HEADING = /^(id|node|key|name|label)$|[_ ]id$|^node_?id$/i;

function findLayout(first: string[], { draft }: Reading, sides?: Sides) {
  const side = sides?.find((side) => sideNames(first[0], '0')?.[0] === side);
  const [id, label, type] = (['id', 'label', 'type'] as const).map((role) =>
    findColumn(first, role),
  );
  const named =
    side !== undefined || ID_HEADING.test(first[0]) || (id ?? label ?? type) !== undefined;
  const hasHeader = named && draft.names.find(first[0]) === undefined;
  if (!hasHeader) return { hasHeader, id: 0, label: 1 };
  const key = id ?? (first[0] === '' ? 1 : 0);
  const rest = first.map((heading, column) => (column === key ? '' : heading));
  return { hasHeader, id: key, label: findColumn(rest, 'label'), type, side };
}

async function readRows(content: Content, { draft }: Reading): Promise<Row[]> {
  const { separator, sample } = sniffDialect(draft.core, content);
  // Names in a table of one column may hold spaces.
  const rows = new Rows(draft.core, sample[0]?.fields.length === 1 ? '\t' : separator);
  const all: Row[] = [];
  const take = (chunk: Uint8Array, last: boolean) => {
    rows.feed(chunk, last);
    for (const row of rows) all.push(row);
  };
  try {
    for await (const chunk of content.chunks) take(chunk, false);
    take(new Uint8Array(), true);
  } finally {
    rows.free();
  }
  return all;
}

/** In two-mode data a bare id needs a side: that of the heading, of the row's type, or its own. */
function qualify(id: string, hint: string | undefined, { draft }: Reading, sides?: Sides) {
  if (!sides || sides.some((side) => id.startsWith(`${side}:`))) return id;
  if (hint !== undefined && sides.includes(hint)) return `${hint}:${id}`;
  const known = sides.filter((side) => draft.names.find(`${side}:${id}`) !== undefined);
  return known.length === 1 ? `${known[0]}:${id}` : undefined;
}

/** Nodes that no edge names join the draft. */
export async function readNodeTable(
  content: Content,
  reading: Reading,
  sides?: Sides,
): Promise<NodeRecord[]> {
  const rows = await readRows(content, reading);
  if (rows.length === 0) throw new NearwalkError('empty-input', 'There are no rows.');
  const headings = rows[0].fields;
  const layout = findLayout(headings, reading, sides);

  const records = rows.slice(layout.hasHeader ? 1 : 0).map(({ line, fields }): NodeRecord => {
    const refuse = (cause: string) =>
      new NearwalkError('bad-input', `Line ${line}: ${cause}`, { line });
    const cell = (column?: number) =>
      column === undefined ? undefined : fields[column] || undefined;
    if (fields.some((field) => field.includes('\0'))) throw refuse('a field holds a zero byte.');
    const bare = cell(layout.id);
    if (bare === undefined) throw refuse('the id is missing.');
    const type = cell(layout.type);
    const id = qualify(bare, layout.side ?? type?.toLowerCase(), reading, sides);
    if (id === undefined) {
      throw refuse(
        `${quote(bare)} could be on either side. Start it with ${sides?.join(': or ')}:`,
      );
    }
    return { id, label: cell(layout.label), type };
  });

  const { names } = reading.draft;
  const before = names.count;
  names.add(records.map(({ id }) => id));
  const source = (column = 1) => (layout.hasHeader ? quote(headings[column]) : 'column 2');
  const parts = [`The node table has ${plural(records.length, 'row')}`];
  if (records.some(({ label }) => label)) parts.push(`labels from ${source(layout.label)}`);
  if (!sides && records.some(({ type }) => type)) parts.push(`types from ${source(layout.type)}`);
  if (names.count > before) parts.push(`${plural(names.count - before, 'node')} without edges`);
  reading.notes.push({ code: 'node-table', message: `${parts.join('; ')}.` });
  return records;
}
