/** Apache Arrow, as a file (Feather 2) or as a stream. Its columns are read where they lie. */
import { CompressionType, setCompressionCodec, tableFromIPC } from '@uwdata/flechette';
import { decompress as decodeZstd } from 'fzstd';
import type { Chunks } from '../../bytes/content.js';
import { checkBytes, checkCount, type Expansion, LIMITS } from '../../limits.js';
import { decodeLz4Frame } from '../packing/lz4.js';
import { refuseDamaged, wholeBytes } from '../whole.js';
import { codec, countClaims } from './claims.js';
import { csvHeadings, csvRows } from './csv.js';

const encode = (bytes: Uint8Array) => bytes;
setCompressionCodec(CompressionType.LZ4_FRAME, { encode, decode: codec(decodeLz4Frame) });
setCompressionCodec(CompressionType.ZSTD, { encode, decode: codec(decodeZstd) });

export async function* arrowAsCsv(chunks: Chunks, expansion: Expansion): Chunks {
  const bytes = await wholeBytes(chunks, 'an Arrow file');
  const count = expansion.counter();
  let held = 0;
  countClaims((claimed) => {
    count(claimed);
    held += claimed;
    checkBytes(held, LIMITS.archiveBytes, 'an unpacked Arrow file');
  });
  try {
    const table = tableFromIPC(bytes, { useBigInt: true, useDate: true, useProxy: true });
    // What is claimed from here on is held only for one row.
    countClaims(expansion.counter());
    checkCount(table.numRows, LIMITS.edges, 'row');
    yield* csvHeadings(table.names as string[], table.numRows, expansion);
    for (const [batch, { length }] of (table.children[0]?.data ?? []).entries()) {
      const columns = table.children.map(({ data }) => data[batch].at.bind(data[batch]));
      yield* csvRows(length, columns);
    }
  } catch (error) {
    refuseDamaged('Arrow file')(error);
  }
}
