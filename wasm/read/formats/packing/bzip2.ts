/** bzip2, a block at a time. The library's own loop would unpack the whole file at once. */
import Bunzip from 'seek-bzip';
import type { Chunks } from '../../bytes/content.js';
import { checkUnpacking } from '../../limits.js';
import { refuseDamaged, wholeBytes } from '../whole.js';

const CHUNK_BYTES = 1 << 18;

export async function* bunzip(chunks: Chunks): Chunks {
  const bytes = await wholeBytes(chunks, 'a bzip2 file');
  const ready: Uint8Array[] = [];
  let chunk = new Uint8Array(CHUNK_BYTES);
  let [read, filled, unpacked] = [0, 0, 0];
  const input = Object.assign(new Bunzip.Stream(), {
    readByte(): number {
      if (read === bytes.length) throw new RangeError('cut short');
      return bytes[read++];
    },
  });
  const output = {
    writeByte(byte: number): void {
      chunk[filled++] = byte;
      if (filled < CHUNK_BYTES) return;
      unpacked += filled;
      checkUnpacking(read, unpacked);
      ready.push(chunk);
      [chunk, filled] = [new Uint8Array(CHUNK_BYTES), 0];
    },
  };
  try {
    // Parallel packers write one stream after another.
    while (bytes[read]) {
      const stream = new Bunzip(input, output);
      while (stream._init_block()) {
        stream._read_bunzip();
        yield* ready.splice(0);
      }
      if (stream.reader.read(32) >>> 0 !== stream.streamCRC) throw new RangeError('bad checksum');
    }
  } catch (error) {
    refuseDamaged('bzip2 file')(error);
  }
  yield chunk.subarray(0, filled);
}
