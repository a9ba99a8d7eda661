import type { EdgeBatch, SourceChunk } from '../../contract/calls/open.js';
import { NearwalkError } from '../../contract/errors.js';
import type { Edge, FileSource } from '../../contract/types/sources.js';

export type Streamed = FileSource | Iterable<Edge>;

const CHUNK_BYTES = 1 << 19;
const CHUNK_EDGES = 1 << 12;

const isBytes = (source: unknown): source is Uint8Array =>
  ArrayBuffer.isView(source) && (source as Uint8Array).BYTES_PER_ELEMENT === 1;
// By their methods, so that a Blob or a stream from another frame is one too.
const isBlob = (source: unknown): source is Blob => typeof (source as Blob)?.stream === 'function';
const isStream = (source: unknown): source is ReadableStream =>
  typeof (source as ReadableStream)?.getReader === 'function';

export function isFile(source: unknown): source is FileSource {
  return typeof source === 'string' || isBytes(source) || isBlob(source) || isStream(source);
}

export function isEdges(source: unknown): source is Iterable<Edge> {
  return typeof (source as Iterable<Edge>)?.[Symbol.iterator] === 'function';
}

/** In bytes. Text counts a byte a character, as it would take a pass to count better. */
export function sizeOf(source: Streamed): number | undefined {
  if (typeof source === 'string' || isBytes(source)) return source.length;
  return isBlob(source) ? source.size : undefined;
}

function* cutText(text: string): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  for (let start = 0; start < text.length; ) {
    let end = start + CHUNK_BYTES;
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++; // Keeps a surrogate pair whole.
    yield encoder.encode(text.slice(start, end));
    start = end;
  }
}

function* cutBytes(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    yield new Uint8Array(bytes.subarray(start, start + CHUNK_BYTES)); // A Buffer's slice is no copy.
  }
}

async function* readStream(source: Blob | ReadableStream, stop: AbortSignal) {
  try {
    const reader = (isBlob(source) ? source.stream() : source).getReader();
    stop.addEventListener('abort', () => reader.cancel().catch(() => {}));
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      if (!isBytes(next.value)) throw new TypeError('a stream must give Uint8Array chunks');
      yield next.value;
    }
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new NearwalkError('bad-input', `The source could not be read: ${cause}`);
  }
}

async function* cutStream(source: Blob | ReadableStream, stop: AbortSignal) {
  // A file's small chunks are joined, as each costs a message. A stream might stall.
  const least = isBlob(source) ? CHUNK_BYTES : 1;
  const held: Uint8Array[] = [];
  let length = 0;
  function* release(): Generator<Uint8Array> {
    if (held.length > 1) {
      const chunk = new Uint8Array(length);
      for (let at = 0, index = 0; at < length; at += held[index++].length)
        chunk.set(held[index], at);
      yield chunk;
    } else if (held.length > 0) yield* cutBytes(held[0]);
    held.length = length = 0;
  }
  for await (const chunk of readStream(source, stop)) {
    held.push(chunk);
    length += chunk.length;
    if (length >= least) yield* release();
  }
  yield* release();
}

function isId(id: unknown): boolean {
  if (typeof id === 'string') return id !== '' && !id.includes('\0');
  return Number.isFinite(id) || typeof id === 'bigint';
}

function* cutEdges(edges: Iterable<Edge>): Generator<EdgeBatch> {
  let batch: EdgeBatch = { ids: [], weights: [] };
  let line = 0;
  for (const edge of edges) {
    line++;
    if (!Array.isArray(edge) || !isId(edge[0]) || !isId(edge[1])) {
      const message = `Edge ${line}: expected [source, target] or [source, target, weight], where a node is a number or some text.`;
      throw new NearwalkError('bad-input', message, { line });
    }
    const weight = edge[2] ?? undefined;
    batch.ids.push(String(edge[0]), String(edge[1]));
    batch.weights.push(weight === undefined || typeof weight === 'number' ? weight : `${weight}`);
    if (batch.weights.length === CHUNK_EDGES) {
      yield batch;
      batch = { ids: [], weights: [] };
    }
  }
  if (batch.weights.length > 0) yield batch;
}

/** `stop` cancels a stream that is still open. */
export function cutSource(
  source: Streamed,
  stop: AbortSignal,
): Iterable<SourceChunk> | AsyncIterable<SourceChunk> {
  if (typeof source === 'string') return cutText(source);
  if (isBytes(source)) return cutBytes(source);
  return isBlob(source) || isStream(source) ? cutStream(source, stop) : cutEdges(source);
}
