/** The start of a file, and the guesses about it. */
import type { Preview } from '../contract/types/preview.js';
import type { OpenFile } from './file.js';
import type { Reading } from './reading.js';
import { planEdgeList } from './table/edge-list.js';

import { readingFor } from './table/readings.js';
import type { Table } from './table/table.js';

const ROWS = 12;
const COLUMNS = 40;
const CHARACTERS = 200;

const shorten = (text: string) =>
  text.length > CHARACTERS ? `${text.slice(0, CHARACTERS)}…` : text;

function previewTable(table: Table, reading: Reading): Preview['table'] {
  const { name } = readingFor(table, reading.options);
  const rows = table.sample
    .slice(0, ROWS)
    .map(({ line, fields }) => ({ line, fields: fields.slice(0, COLUMNS).map(shorten) }));
  const shown = { kind: name, separator: table.syntax.separator, rows };
  if (name !== 'edges') return shown;
  const { layout, headings, hasHeader, sides, holdsNodes } = planEdgeList(table, reading);
  const { source, target, weight, time, direction } = layout;
  return {
    ...shown,
    kind: holdsNodes ? 'nodes' : name,
    header: hasHeader,
    headings: headings.slice(0, COLUMNS).map(shorten),
    columns: { source, target, weight, time, direction },
    twoMode: sides !== undefined,
  };
}

export function previewOf(file: OpenFile, reading: Reading): Preview {
  const { format, archive } = file;
  const parts = archive && { parts: archive.parts, part: archive.part };
  if (file.table) return { format, ...parts, table: previewTable(file.table, reading) };
  const lines = new TextDecoder().decode(file.content.head).split(/\r\n?|\n/, ROWS);
  return { format, ...parts, lines: lines.map(shorten) };
}
