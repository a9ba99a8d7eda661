import { NearwalkError } from '../../contract/errors.js';
import { checkUnpacking, LIMITS } from '../limits.js';
import { badInput, type Reading } from '../reading.js';
import type { Chunks } from './content.js';

/** A browser unpacks all of what it is given at once, and that can be a thousand times as much. */
const SLICE_BYTES = 1 << 16;

function damaged(): never {
  throw badInput('The gzip file is cut short or damaged. Download or pack it again.');
}

/**
 * The runtime's own decoder is the quickest, but most stop at the end of the first member. So the
 * packed bytes are kept, and after a failure a slower decoder goes through them again.
 */
export async function* gunzip(chunks: Chunks, reading: Reading): Chunks {
  const { readable, writable } = new DecompressionStream('gzip');
  const writer = writable.getWriter();
  const reader = readable.getReader();
  let kept: Uint8Array[] | undefined = [];
  let [packed, unpacked] = [0, 0];
  let failure: unknown;
  async function pump() {
    // Not `for await`, which would end the chunks at a failure.
    for (let next = await chunks.next(); !next.done; next = await chunks.next()) {
      if (packed > LIMITS.archiveBytes) kept = undefined;
      kept?.push(next.value);
      for (let at = 0; at < next.value.length; at += SLICE_BYTES) {
        const slice = next.value.subarray(at, at + SLICE_BYTES);
        await writer.write(slice as Uint8Array<ArrayBuffer>);
        packed += slice.length;
      }
    }
    await writer.close();
  }
  const pumping = pump().catch((error) => {
    failure = error;
    writer.abort(error).catch(() => {}); // The reader then fails too.
  });
  for (;;) {
    const next = await reader.read().catch(() => undefined);
    if (!next) break;
    if (next.done) return;
    unpacked += next.value.length;
    checkUnpacking(packed, unpacked);
    yield next.value;
  }

  await pumping;
  if (NearwalkError.is(failure)) throw failure;
  async function* again(): Chunks {
    yield* kept?.splice(0) ?? damaged();
    yield* chunks;
  }
  yield* (await reading.formats().catch(damaged)).gunzipMembers(again(), unpacked);
}
