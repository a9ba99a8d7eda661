/** Rows in JSON: a list of objects, or JSON Lines. The columns are all the keys that occur. */
import type { Chunks } from '../../bytes/content.js';
import { checkCount, LIMITS } from '../../limits.js';
import { badInput } from '../../reading.js';
import { type Item, isItem } from '../json/items.js';
import { parseJson } from '../json/parse.js';
import { wholeText } from '../text.js';
import { CsvWriter } from './csv.js';

const PAIR_KEYS = ['source', 'target', 'weight'];

/** `{ "start": { "id": 7 } }` gives the column `start.id`. */
function cellsOf(row: Item, prefix = '', cells = new Map<string, unknown>()): Map<string, unknown> {
  for (const [key, value] of Object.entries(row)) {
    if (isItem(value) && !Array.isArray(value)) cellsOf(value, `${prefix}${key}.`, cells);
    else cells.set(Array.isArray(row) ? (PAIR_KEYS[Number(key)] ?? key) : prefix + key, value);
  }
  return cells;
}

function* asCsv(rows: unknown[], fileBytes: number): Generator<Uint8Array> {
  const names = new Set<string>();
  for (const [at, row] of rows.entries()) {
    if (!isItem(row)) throw badInput('expected an object.', undefined, `Row ${at + 1}`);
    for (const name of cellsOf(row).keys()) names.add(name);
    checkCount(names.size, LIMITS.declaredAttributes, 'column');
  }
  const csv = new CsvWriter(fileBytes);
  yield* csv.headings([...names]);
  let cells: Map<string, unknown>;
  const columns = [...names].map((name, at) => (row: number) => {
    if (at === 0) cells = cellsOf(rows[row] as Item);
    return cells.get(name);
  });
  yield* csv.rows(rows.length, columns);
}

export async function* jsonAsCsv(chunks: Chunks): Chunks {
  const text = await wholeText(chunks, LIMITS.documentBytes, 'a JSON file');
  yield* asCsv(parseJson(text) as unknown[], text.length);
}

export async function* jsonLinesAsCsv(chunks: Chunks): Chunks {
  const text = await wholeText(chunks, LIMITS.documentBytes, 'a JSON file');
  // Each line stays where it is, so that a fault names the right one.
  const list = `[${text.trimEnd().replace(/(?<=\S)(?=[ \t]*\n)/g, ',')}]`;
  yield* asCsv(parseJson(list) as unknown[], text.length);
}
