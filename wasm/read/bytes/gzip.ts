import { NearwalkError } from '../../contract/errors.js';
import { checkUnpacking } from '../limits.js';
import type { Chunks } from './content.js';

/** A browser unpacks all of what it is given at once, and that can be a thousand times as much. */
const SLICE_BYTES = 1 << 16;

export async function* gunzip(chunks: Chunks): Chunks {
  const { readable, writable } = new DecompressionStream('gzip');
  const writer = writable.getWriter();
  const reader = readable.getReader();
  let packed = 0;
  const pump = async () => {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
        const slice = chunk.subarray(at, at + SLICE_BYTES);
        await writer.write(slice as Uint8Array<ArrayBuffer>);
        packed += slice.length;
      }
    }
    await writer.close();
  };
  let failure: unknown;
  pump().catch((error) => {
    failure = error;
    writer.abort(error).catch(() => {}); // The reader then fails too.
  });
  const damaged = (): never => {
    if (NearwalkError.is(failure)) throw failure;
    const message = 'The gzip file is cut short or damaged. Download or pack it again.';
    throw new NearwalkError('bad-input', message);
  };
  for (let unpacked = 0; ; ) {
    const { done, value } = await reader.read().catch(damaged);
    if (done) return;
    unpacked += value.length;
    checkUnpacking(packed, unpacked);
    yield value;
  }
}
