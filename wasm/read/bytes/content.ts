/** A stream of bytes whose start can be looked at before it is read. */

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

/** The first bytes, a character for each, to match against. */
export function opening({ head }: Content): string {
  return String.fromCharCode(...head.subarray(0, 512));
}

export async function peek(chunks: Chunks, headBytes = HEAD_BYTES): Promise<Content> {
  const seen: Uint8Array[] = [];
  const head = new Uint8Array(headBytes);
  let length = 0;
  while (length <= headBytes) {
    const { done, value } = await chunks.next();
    if (done) break;
    head.set(value.subarray(0, headBytes - length), length);
    length += value.length;
    seen.push(value);
  }
  async function* again(): Chunks {
    yield* seen.splice(0);
    yield* chunks;
  }
  return { head: head.subarray(0, length), complete: length <= headBytes, chunks: again() };
}
