/** Apache Arrow, as a file (Feather 2) or as a stream. Its columns are read where they lie. */
import { CompressionType, setCompressionCodec, tableFromIPC } from '@uwdata/flechette';
import { decompress as decodeZstd } from 'fzstd';
import type { Chunks } from '../../bytes/content.js';
import { checkBytes, checkCount, checkUnpacking, LIMITS } from '../../limits.js';
import { decodeLz4Frame } from '../packing/lz4.js';
import { refuseDamaged, wholeBytes } from '../whole.js';
import { CsvWriter } from './csv.js';

function setCodecs(fileBytes: number): void {
  let unpacked = 0;
  const codec = (fill: (input: Uint8Array, output: Uint8Array) => unknown) => ({
    encode: (bytes: Uint8Array) => bytes,
    decode(input: Uint8Array, size: number): Uint8Array {
      unpacked += size;
      checkUnpacking(fileBytes, unpacked);
      checkBytes(unpacked, LIMITS.archiveBytes, 'an unpacked Arrow file');
      const output = new Uint8Array(size);
      fill(input, output);
      return output;
    },
  });
  setCompressionCodec(CompressionType.LZ4_FRAME, codec(decodeLz4Frame));
  setCompressionCodec(CompressionType.ZSTD, codec(decodeZstd));
}

export async function* arrowAsCsv(chunks: Chunks): Chunks {
  const bytes = await wholeBytes(chunks, 'an Arrow file');
  setCodecs(bytes.length);
  try {
    const table = tableFromIPC(bytes, { useBigInt: true, useDate: true });
    checkCount(table.numRows, LIMITS.edges, 'row');
    const csv = new CsvWriter(bytes.length);
    yield* csv.headings(table.names as string[]);
    for (const [batch, { length }] of (table.children[0]?.data ?? []).entries()) {
      yield* csv.rows(
        length,
        table.children.map(
          ({ data }) =>
            (row) =>
              data[batch].at(row),
        ),
      );
    }
  } catch (error) {
    refuseDamaged('Arrow file')(error);
  }
}
