/** From the bytes of a file to a text of known format, and from there to a draft. */
import { NearwalkError } from '../contract/errors.js';
import type { FormatName } from '../contract/types/sources.js';
import { type Chunks, type Content, peek } from './bytes/content.js';
import { detectFormat, isGzip, isZip, refuseForeign } from './bytes/detect.js';
import { asUtf8 } from './bytes/encoding.js';
import { gunzip } from './bytes/gzip.js';
import { Collector } from './collector.js';
import type { Archive, TextFormat } from './formats/contract.js';
import { checkBytes, LIMITS } from './limits.js';
import type { Declared, Reading } from './reading.js';
import { openTable } from './table/open-table.js';
import { tableReadings } from './table/readings.js';
import type { Table } from './table/table.js';
import { looksLikeSif } from './table/triples.js';

/** A sheet of a workbook is a table like any other. */
export type OpenFile = { archive?: Archive } & (
  | { format: 'delimited' | 'xlsx'; table: Table }
  | { format: TextFormat; content: Content; table?: undefined }
);

async function* limited(chunks: Chunks): Chunks {
  let bytes = 0;
  for await (const chunk of chunks) {
    bytes += chunk.length;
    checkBytes(bytes, LIMITS.bytes, 'a file');
    yield chunk;
  }
}

async function unpacked(chunks: Chunks): Promise<Content> {
  const content = await peek(chunks);
  return isGzip(content) ? peek(gunzip(content.chunks)) : content;
}

async function openText(bytes: Content, reading: Reading): Promise<OpenFile> {
  const { format: given, columns, header } = reading.options;
  refuseForeign(bytes);
  const content = await asUtf8(bytes, reading);
  const format: FormatName = given ?? detectFormat(content);
  if (format === 'xlsx') throw new NearwalkError('bad-input', 'This is not an xlsx workbook.');
  if (format !== 'delimited' && format !== 'matrix' && format !== 'papers')
    return { format, content };
  const table = await openTable(content, reading);
  const free = (given ?? columns ?? header) === undefined;
  if (!free || !looksLikeSif(table)) return { format: 'delimited', table };
  const message = 'Column 2 names a kind of edge, as in SIF, so edges join column 1 to the rest.';
  reading.notes.push({ code: 'columns', message });
  return { format: 'sif', content: table.content };
}

/** Opens one file of a zip, or one sheet of a workbook. */
export async function openPart(
  archive: Archive,
  name: string,
  reading: Reading,
): Promise<OpenFile> {
  const bytes = await unpacked(archive.open(name));
  if (archive.isWorkbook) return { format: 'xlsx', table: await openTable(bytes, reading, ',') };
  if (!isZip(bytes)) return openText(bytes, reading);
  const message = 'The zip holds a workbook or another zip. Unpack it first.';
  throw new NearwalkError('unsupported-format', message);
}

/** Unpacks and decodes a file, and tells its format. `role` is what to look for in an archive. */
export async function openFile(
  chunks: Chunks,
  reading: Reading,
  role: 'edges' | 'nodes' = 'edges',
): Promise<OpenFile> {
  const bytes = await unpacked(limited(chunks));
  if (!isZip(bytes)) {
    if (reading.options.part === undefined) return openText(bytes, reading);
    throw new NearwalkError('bad-option', '"part" applies only to a zip or a workbook.');
  }
  const archive = await (await reading.formats()).openArchive(bytes.chunks, reading, role);
  return { ...(await openPart(archive, archive.part, reading)), archive };
}

function refuseTableOptions({ options }: Reading, format: TextFormat): void {
  const { header, separator, columns: { source, target } = {} } = options;
  const twoMode = (format !== 'matrix-market' && options.twoMode) || undefined;
  const given = { header, separator, twoMode, 'columns.source': source, 'columns.target': target };
  const [name] = Object.entries(given).find(([, value]) => value !== undefined) ?? [];
  if (name) {
    const message = `"${name}" applies to tables, and the format of this file is ${format}.`;
    throw new NearwalkError('bad-option', message);
  }
}

export async function readFile(file: OpenFile, reading: Reading): Promise<Declared> {
  const { table } = file;
  if (table) {
    const [{ read }] = tableReadings.filter(({ fits }) => fits(table, reading.options));
    return read(table, reading);
  }
  refuseTableOptions(reading, file.format);
  const { readers } = await reading.formats();
  const collector = new Collector(reading);
  await readers[file.format](file.content.chunks, collector);
  return collector.finish();
}
