/** Rows in JSON: a list of objects, or JSON Lines. The columns are all the keys that occur. */
import type { Chunks } from '../../bytes/content.js';
import { type Counter, checkCount, type Expansion, LIMITS } from '../../limits.js';
import { badInput } from '../../reading.js';
import { type Item, isItem } from '../json/items.js';
import { parseJson } from '../json/parse.js';
import { wholeText } from '../text.js';
import { csvHeadings, csvRows } from './csv.js';

const PAIR_KEYS = ['source', 'target', 'weight'];

/** `{ "start": { "id": 7 } }` gives the column `start.id`. */
function cellsOf(row: Item, count?: Counter, prefix = '', cells = new Map<string, unknown>()) {
  for (const [key, value] of Object.entries(row)) {
    count?.(prefix.length);
    if (isItem(value) && !Array.isArray(value)) cellsOf(value, count, `${prefix}${key}.`, cells);
    else cells.set(Array.isArray(row) ? (PAIR_KEYS[Number(key)] ?? key) : prefix + key, value);
  }
  return cells;
}

function* asCsv(rows: unknown[], expansion: Expansion): Generator<Uint8Array> {
  const count = expansion.counter();
  const names = new Set<string>();
  for (const [at, row] of rows.entries()) {
    if (!isItem(row)) throw badInput('expected an object.', undefined, `Row ${at + 1}`);
    for (const name of cellsOf(row, count).keys()) names.add(name);
    checkCount(names.size, LIMITS.declaredAttributes, 'column');
  }
  yield* csvHeadings([...names], rows.length, expansion);
  let cells: Map<string, unknown>;
  const columns = [...names].map((name, at) => (row: number) => {
    if (at === 0) cells = cellsOf(rows[row] as Item);
    return cells.get(name);
  });
  yield* csvRows(rows.length, columns);
}

export async function* jsonAsCsv(chunks: Chunks, expansion: Expansion): Chunks {
  const text = await wholeText(chunks, LIMITS.documentBytes, 'a JSON file');
  yield* asCsv(parseJson(text) as unknown[], expansion);
}

export async function* jsonLinesAsCsv(chunks: Chunks, expansion: Expansion): Chunks {
  const text = await wholeText(chunks, LIMITS.documentBytes, 'a JSON file');
  // Each line stays where it is, so that a fault names the right one.
  const list = `[${text.trimEnd().replace(/(?<=\S)(?=[ \t]*\n)/g, ',')}]`;
  yield* asCsv(parseJson(list) as unknown[], expansion);
}
