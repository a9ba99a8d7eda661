/** From the bytes as given to UTF-8 text whose start can be looked at before it is read. */
import { NearwalkError } from '../api/errors.js';

export type Chunks = AsyncGenerator<Uint8Array>;

export interface Content {
  /** The first bytes: the same ones wherever the chunks were cut. */
  head: Uint8Array;
  /** Whether the head is all there is. */
  complete: boolean;
  /** Everything, the head included. */
  chunks: Chunks;
}

const HEAD_BYTES = 1 << 16;
const GZIP = '\x1f\x8b';
const BYTE_ORDER_MARK = '\xef\xbb\xbf';

/** Files that are told by their first bytes, and that no reader takes. */
const FOREIGN: [start: RegExp, kind: string][] = [
  [/^%PDF-/, 'a PDF'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, 'a picture'],
  [/^PK\p{Cc}{2}/u, 'a zip archive or a workbook'],
  [/^(\xff\xfe|\xfe\xff)/, 'UTF-16 text'],
  [/^\s*<(\?xml|!doctype|html|graphml|gexf|svg)/i, 'XML or HTML'],
  [/^\s*(\{\s*["}]|\[\s*[[{])/, 'JSON'],
  [/^\s*(\*vertices|\*network)\s/im, 'a Pajek file'],
  [/^%%MatrixMarket/i, 'a MatrixMarket file'],
  [/^\s*graph\s*\[/m, 'GML'],
  [/^\s*(strict\s+)?(di)?graph(\s+("[^"\n]*"|\w+))?\s*\{/m, 'DOT'],
  [/^[^\t\n]+[\t ]p[pd][\t ]\D/, 'a SIF file'],
  [/\0/, 'a binary file'],
];

function opening(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 512));
}

async function peek(chunks: Chunks): Promise<Content> {
  const seen: Uint8Array[] = [];
  const head = new Uint8Array(HEAD_BYTES);
  let length = 0;
  while (length <= HEAD_BYTES) {
    const { done, value } = await chunks.next();
    if (done) break;
    head.set(value.subarray(0, HEAD_BYTES - length), length);
    length += value.length;
    seen.push(value);
  }
  async function* again(): Chunks {
    yield* seen.splice(0);
    yield* chunks;
  }
  return { head: head.subarray(0, length), complete: length <= HEAD_BYTES, chunks: again() };
}

async function* skip(chunks: Chunks, count: number): Chunks {
  let left = count;
  for await (const chunk of chunks) {
    yield chunk.subarray(left);
    left = Math.max(0, left - chunk.length);
  }
}

async function* gunzip(chunks: Chunks): Chunks {
  const { readable, writable } = new DecompressionStream('gzip');
  const writer = writable.getWriter();
  const reader = readable.getReader();
  const pump = async () => {
    for await (const chunk of chunks) await writer.write(chunk as Uint8Array<ArrayBuffer>);
    await writer.close();
  };
  pump().catch((error) => writer.abort(error).catch(() => {})); // The reader then fails too.
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } catch {
    const message = 'The gzip file is cut short or damaged. Download or pack it again.';
    throw new NearwalkError('bad-input', message);
  }
}

/** Unpacks gzip and drops a byte-order mark. */
export async function openContent(chunks: Chunks): Promise<Content> {
  let content = await peek(chunks);
  if (opening(content.head).startsWith(GZIP)) content = await peek(gunzip(content.chunks));
  if (opening(content.head).startsWith(BYTE_ORDER_MARK)) {
    content = await peek(skip(content.chunks, BYTE_ORDER_MARK.length));
  }
  return content;
}

/** Refuses what would only be misread as delimited text. */
export function refuseForeign({ head }: Content): void {
  const start = opening(head);
  const [, kind] = FOREIGN.find(([pattern]) => pattern.test(start)) ?? [];
  if (kind) {
    const message = `This looks like ${kind}, which cannot be read. Save it as CSV in UTF-8.`;
    throw new NearwalkError('unsupported-format', message);
  }
}
