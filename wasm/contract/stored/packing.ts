/** A file as text that is safe in a URL and in HTML: gzip, then base64url. Gzip brings a checksum. */
import { NearwalkError } from '../errors.js';
import type { FileSource } from '../types/sources.js';
import { damaged } from './check.js';

/** A multiple of 3 and of 4, so that pieces of base64 join up, and few enough for one call. */
const PIECE = 12 * 2048;
/** Its text must fit in one string, twice over. */
const MOST_PACKED_BYTES = 150e6;

export function streamOf(source: FileSource): ReadableStream<Uint8Array<ArrayBuffer>> {
  return (
    source instanceof ReadableStream ? source : new Blob([source as BlobPart]).stream()
  ) as never;
}

export async function pack(source: FileSource, signal?: AbortSignal): Promise<string> {
  const gzipped = streamOf(source).pipeThrough(new CompressionStream('gzip'), { signal });
  const blob = await new Response(gzipped).blob();
  if (blob.size > MOST_PACKED_BYTES) {
    const message = `The graph is over ${MOST_PACKED_BYTES / 1e6} MB when gzipped, which is too much for one page. Share its file instead.`;
    throw new NearwalkError('too-large', message);
  }
  let text = '';
  // Reading in slices lets the page breathe.
  for (let start = 0; start < blob.size; start += 16 * PIECE) {
    const bytes = new Uint8Array(await blob.slice(start, start + 16 * PIECE).arrayBuffer());
    signal?.throwIfAborted();
    for (let at = 0; at < bytes.length; at += PIECE) {
      const piece = btoa(String.fromCharCode.apply(null, bytes.subarray(at, at + PIECE) as never));
      text += piece.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
    }
  }
  return text;
}

function decode(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

export async function unpack(text: string): Promise<Blob> {
  let start = 0;
  const gzipped = new ReadableStream<BufferSource>({
    pull(controller) {
      if (start >= text.length) return controller.close();
      controller.enqueue(decode(text.slice(start, start + PIECE)));
      start += PIECE;
    },
  });
  try {
    return await new Response(gzipped.pipeThrough(new DecompressionStream('gzip'))).blob();
  } catch {
    throw damaged('The graph inside it is damaged or cut short. Ask for a new copy.');
  }
}
