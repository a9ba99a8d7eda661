/** Apache Parquet, a row group at a time and each column apart. */
import { gunzipSync } from 'fflate';
import { decompress as decodeZstd } from 'fzstd';
import {
  type Compressors,
  type FileMetaData,
  parquetMetadata,
  parquetRead,
  parquetSchema,
  snappyUncompress,
} from 'hyparquet';
import { NearwalkError } from '../../../contract/errors.js';
import { plural } from '../../../contract/wording/numbers.js';
import type { Chunks } from '../../bytes/content.js';
import { checkCount, type Expansion, LIMITS, tooLarge, VALUE_BYTES } from '../../limits.js';
import { decodeLz4Block } from '../packing/lz4.js';
import { refuseDamaged, wholeBytes } from '../whole.js';
import { codec, countClaims } from './claims.js';
import { csvHeadings, csvRows } from './csv.js';

const page: typeof codec = (fill) => codec(fill, LIMITS.documentBytes);

const compressors: Compressors = {
  SNAPPY: page(snappyUncompress),
  GZIP: page((input, out) => gunzipSync(input, { out })),
  ZSTD: page(decodeZstd),
  LZ4_RAW: page((input, output) => decodeLz4Block(input, output)),
};

/** Refuses by what the file says of itself, before anything is unpacked. */
function checkMetadata({ row_groups: groups }: FileMetaData, expansion: Expansion): void {
  const count = expansion.counter();
  for (const { num_rows, columns } of groups) {
    let values = 0;
    for (const { meta_data: column } of columns) {
      if (column && column.codec !== 'UNCOMPRESSED' && !(column.codec in compressors)) {
        const message = `This Parquet file is packed with ${column.codec}. Save it with Snappy, gzip or zstd.`;
        throw new NearwalkError('unsupported-format', message);
      }
      values += Math.max(Number(column?.num_values ?? 0), Number(num_rows));
      const sizes = [column?.total_uncompressed_size, column?.total_compressed_size];
      count(Math.max(0, ...sizes.map((size) => Number(size ?? 0))));
    }
    if (values > LIMITS.groupValues) {
      throw tooLarge(
        `A row group has over ${plural(LIMITS.groupValues, 'value')}. Save the file with smaller ones, or fewer columns.`,
      );
    }
    expansion.counter()(values * VALUE_BYTES);
  }
}

/** Gives the values of the pages, one for each call. */
function cursor(pages: ArrayLike<unknown>[]): () => unknown {
  let [page, at] = [0, 0];
  return () => {
    for (; at === pages[page].length; at = 0) page++;
    return pages[page][at++];
  };
}

export async function* parquetAsCsv(chunks: Chunks, expansion: Expansion): Chunks {
  const { buffer: file } = await wholeBytes(chunks, 'a Parquet file');
  try {
    countClaims(expansion.counter());
    const metadata = parquetMetadata(file);
    const names = parquetSchema(metadata).children.map(({ element }) => element.name);
    const rows = metadata.row_groups.reduce((sum, { num_rows }) => sum + Number(num_rows), 0);
    checkCount(rows, LIMITS.edges, 'row');
    checkMetadata(metadata, expansion);
    yield* csvHeadings(names, rows, expansion);
    const countAll = expansion.counter();
    let rowStart = 0;
    for (const group of metadata.row_groups) {
      const count = Number(group.num_rows);
      // One group is held at a time. In the sum over all, a value counts as a byte.
      const countHeld = expansion.counter();
      countClaims((bytes) => {
        countHeld(bytes);
        countAll(bytes / VALUE_BYTES);
      });
      const columns = new Map(names.map((name) => [name, [] as ArrayLike<unknown>[]]));
      let arrived = 0;
      await parquetRead({
        ...{ file, metadata, compressors, rowStart, rowEnd: rowStart + count },
        onChunk({ columnName, columnData }) {
          columns.get(columnName)?.push(columnData);
          arrived += columnData.length;
        },
      });
      if (arrived !== count * columns.size) throw new RangeError('values are missing');
      yield* csvRows(count, Array.from(columns.values(), cursor));
      rowStart += count;
    }
  } catch (error) {
    refuseDamaged('Parquet file')(error);
  }
}
