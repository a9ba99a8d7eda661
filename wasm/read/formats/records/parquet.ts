/** Apache Parquet, a row group at a time and each column apart. */
import { gunzipSync } from 'fflate';
import { decompress as decodeZstd } from 'fzstd';
import {
  type Compressors,
  type FileMetaData,
  type ParquetReadOptions,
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
import { claim, codec, countClaims } from './claims.js';
import { csvHeadings, csvRows } from './csv.js';

const VALUES_AT_ONCE = 4e6;

const page: typeof codec = (fill) => codec(fill, LIMITS.documentBytes);

const compressors: Compressors = {
  SNAPPY: page(snappyUncompress),
  GZIP: page((input, out) => gunzipSync(input, { out })),
  ZSTD: page(decodeZstd),
  LZ4_RAW: page((input, output) => decodeLz4Block(input, output)),
};

const decoder = new TextDecoder();

/** A table leaves out shapes and nested records, so they are not built. */
const parsers: ParquetReadOptions['parsers'] = {
  geometryFromBytes: () => null,
  geographyFromBytes: () => null,
  jsonFromBytes(bytes) {
    const text = bytes ? decoder.decode(bytes) : 'null';
    // An item of a list takes two characters or more.
    if (/^\s*\[/.test(text)) claim(text.length / 2);
    return /^\s*\{/.test(text) ? null : JSON.parse(text);
  },
};

/** Refuses by what the file says of itself, before anything is unpacked. */
function checkMetadata({ row_groups: groups }: FileMetaData, expansion: Expansion): void {
  const count = expansion.counter();
  for (const { num_rows, columns } of groups) {
    let [values, most] = [0, 0];
    for (const { meta_data: column } of columns) {
      if (column && column.codec !== 'UNCOMPRESSED' && !(column.codec in compressors)) {
        const message = `This Parquet file is packed with ${column.codec}. Save it with Snappy, gzip or zstd.`;
        throw new NearwalkError('unsupported-format', message);
      }
      const own = Math.max(Number(column?.num_values ?? 0), Number(num_rows));
      values += own;
      most = Math.max(most, own);
      const sizes = [column?.total_uncompressed_size, column?.total_compressed_size];
      count(Math.max(0, ...sizes.map((size) => Number(size ?? 0))));
    }
    if (values > LIMITS.groupValues) {
      throw tooLarge(
        `A row group has over ${plural(LIMITS.groupValues, 'value')}. Save the file with smaller ones, or fewer columns.`,
      );
    }
    expansion.counter()(most * VALUE_BYTES);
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

async function readColumns(group: ParquetReadOptions, names: string[], rows: number) {
  const columns = new Map(names.map((name) => [name, [] as ArrayLike<unknown>[]]));
  let arrived = 0;
  await parquetRead({
    ...{ ...group, compressors, parsers },
    onChunk({ columnName, columnData }) {
      columns.get(columnName)?.push(columnData);
      arrived += columnData.length;
    },
  });
  if (arrived !== rows * columns.size) throw new RangeError('values are missing');
  return Array.from(columns.values(), cursor);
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
    let rowEnd = 0;
    for (const group of metadata.row_groups) {
      const [rowStart, count] = [rowEnd, Number(group.num_rows)];
      rowEnd += count;
      // A large group is decoded a few columns at a time, and those before them wait as text.
      const width = Math.max(Math.floor(VALUES_AT_ONCE / count), 1);
      let before: Uint8Array[] | undefined;
      for (let first = 0; first < names.length; first += width) {
        // In the sum over all groups, a value counts as a byte.
        const countHeld = expansion.counter();
        countClaims((bytes) => {
          countHeld(bytes);
          countAll(bytes / VALUE_BYTES);
        });
        const columns = width < names.length ? names.slice(first, first + width) : undefined;
        const part = { file, metadata, rowStart, rowEnd, columns };
        const text = csvRows(count, await readColumns(part, columns ?? names, count), before);
        if (first + width >= names.length) {
          yield* text;
        } else {
          const countText = expansion.counter();
          before = Array.from(text, (chunk) => {
            countText(chunk.length);
            return chunk;
          });
        }
      }
    }
  } catch (error) {
    refuseDamaged('Parquet file')(error);
  }
}
