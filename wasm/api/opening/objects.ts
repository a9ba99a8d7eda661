/** Rows and node-link objects go to the worker as JSON, and so are read as such files are. */
import { NearwalkError } from '../../contract/errors.js';
import { isEdges, isFile } from './chunks.js';

const ROWS_IN_A_CHUNK = 1 << 11;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** JSON has no big integers, and would turn a weight that is not finite into a missing one. */
const keepNumbers = (_key: string, value: unknown) =>
  typeof value === 'bigint' || value === Infinity || value === -Infinity ? String(value) : value;

function jsonOf(value: unknown): string {
  try {
    return JSON.stringify(value, keepNumbers);
  } catch (error) {
    throw new NearwalkError('bad-input', `The source is not plain data: ${error}`);
  }
}

function linesOf(rows: unknown[]): ReadableStream<Uint8Array> {
  let at = 0;
  const stream = new ReadableStream({
    pull(controller) {
      const lines = rows.slice(at, at + ROWS_IN_A_CHUNK).map((row) => `${jsonOf(row)}\n`);
      at += ROWS_IN_A_CHUNK;
      controller.enqueue(new TextEncoder().encode(lines.join('')));
      if (at >= rows.length) controller.close();
    },
  });
  return Object.assign(stream, { name: 'rows.jsonl' });
}

/** Any other source is given back as it is. */
export function objectsAsFile<Source>(
  source: Source,
): Source | string | ReadableStream<Uint8Array> {
  if (!isObject(source) || isFile(source)) return source;
  if (Array.isArray(source))
    return isObject(source[0]) && !Array.isArray(source[0]) ? linesOf(source) : source;
  // An ArrayBuffer or a promise has no keys, and is a mistake for the caller to hear of.
  return isEdges(source) || Object.keys(source).length === 0 ? source : jsonOf(source);
}
