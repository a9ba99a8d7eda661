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
import { checkBytes, checkCount, checkUnpacking, LIMITS, tooLarge } from '../../limits.js';
import { decodeLz4Block } from '../packing/lz4.js';
import { refuseDamaged, wholeBytes } from '../whole.js';
import { CsvWriter } from './csv.js';

/** A page states its own size, which is believed only within the limit. */
function codec(fill: (input: Uint8Array, output: Uint8Array) => unknown) {
  return (input: Uint8Array, size: number): Uint8Array => {
    checkBytes(size, LIMITS.documentBytes, 'a page of Parquet');
    const output = new Uint8Array(size);
    fill(input, output);
    return output;
  };
}

const compressors: Compressors = {
  SNAPPY: codec(snappyUncompress),
  GZIP: codec((input, out) => gunzipSync(input, { out })),
  ZSTD: codec(decodeZstd),
  LZ4_RAW: codec((input, output) => decodeLz4Block(input, output)),
};

/** Refuses by what the file says of itself, before anything is unpacked. */
function checkMetadata({ row_groups: groups }: FileMetaData, fileBytes: number): void {
  let [rows, bytes] = [0, 0];
  for (const { num_rows, columns } of groups) {
    let values = 0;
    for (const { meta_data: column } of columns) {
      if (column && column.codec !== 'UNCOMPRESSED' && !(column.codec in compressors)) {
        const message = `This Parquet file is packed with ${column.codec}. Save it with Snappy, gzip or zstd.`;
        throw new NearwalkError('unsupported-format', message);
      }
      values += Math.max(Number(column?.num_values ?? 0), Number(num_rows));
      bytes += Number(column?.total_uncompressed_size ?? 0);
    }
    rows += Number(num_rows);
    checkCount(rows, LIMITS.edges, 'row');
    if (values > LIMITS.groupValues) {
      throw tooLarge(
        `A row group has over ${plural(LIMITS.groupValues, 'value')}. Save the file with smaller ones, or fewer columns.`,
      );
    }
  }
  checkUnpacking(fileBytes, bytes);
}

export async function* parquetAsCsv(chunks: Chunks): Chunks {
  const { buffer: file } = await wholeBytes(chunks, 'a Parquet file');
  try {
    const metadata = parquetMetadata(file);
    checkMetadata(metadata, file.byteLength);
    const names = parquetSchema(metadata).children.map(({ element }) => element.name);
    const csv = new CsvWriter(file.byteLength);
    yield* csv.headings(names);
    let rowStart = 0;
    for (const group of metadata.row_groups) {
      const count = Number(group.num_rows);
      const columns = new Map(names.map((name) => [name, Array<unknown>(count)]));
      let arrived = 0;
      await parquetRead({
        ...{ file, metadata, compressors, rowStart, rowEnd: rowStart + count },
        onChunk({ columnName, columnData, rowStart: first }) {
          const column = columns.get(columnName) as unknown[];
          for (let at = 0; at < columnData.length; at++)
            column[first - rowStart + at] = columnData[at];
          arrived += columnData.length;
        },
      });
      if (arrived !== count * columns.size) throw new RangeError('values are missing');
      yield* csv.rows(
        count,
        Array.from(columns.values(), (column) => (row) => column[row]),
      );
      rowStart += count;
    }
  } catch (error) {
    refuseDamaged('Parquet file')(error);
  }
}
