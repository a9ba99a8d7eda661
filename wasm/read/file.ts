/** From the bytes of a file to a table or a text of known format, and from there to a draft. */
import { NearwalkError } from '../contract/errors.js';
import { type Chunks, type Content, peek } from './bytes/content.js';
import { binaryKind, detectFormat, refuseForeign } from './bytes/detect.js';
import { asUtf8 } from './bytes/encoding.js';
import { gunzip } from './bytes/gzip.js';
import { Collector } from './collector.js';
import type { Archive, RecordFormat, TextFormat } from './formats/contract.js';
import { type Counter, checkBytes, Expansion, LIMITS } from './limits.js';
import { badInput, type Declared, type Reading } from './reading.js';
import { openTable } from './table/open-table.js';
import { readingFor } from './table/readings.js';
import type { Table } from './table/table.js';
import { looksLikeSif } from './table/triples.js';

/** A sheet of a workbook, or a file of records, is a table like any other. */
export type OpenFile = { archive?: Archive } & (
  | { format: 'delimited' | 'xlsx' | RecordFormat; table: Table }
  | { format: TextFormat; content: Content; table?: undefined }
);

type Role = 'edges' | 'nodes';

async function* limited(chunks: Chunks, count: Counter): Chunks {
  let bytes = 0;
  for await (const chunk of chunks) {
    bytes += chunk.length;
    checkBytes(bytes, LIMITS.bytes, 'a file, packed or not,');
    count(chunk.length);
    yield chunk;
  }
}

const expanded = (chunks: Chunks, { expansion }: Reading): Promise<Content> =>
  peek(limited(chunks, expansion.counter()));

async function unpacked(chunks: Chunks, reading: Reading): Promise<Content> {
  const content = await expanded(chunks, reading);
  const kind = binaryKind(content);
  if (kind === 'bzip2') return expanded((await reading.formats()).bunzip(content.chunks), reading);
  return kind === 'gzip' ? expanded(gunzip(content.chunks, reading), reading) : content;
}

async function openRecords(
  format: RecordFormat,
  { chunks }: Content,
  reading: Reading,
): Promise<OpenFile> {
  const { records } = await reading.formats();
  const csv = await expanded(records[format](chunks, reading.expansion), reading);
  reading.options = { ...reading.options, header: true, title: false };
  return { format, table: await openTable(csv, reading, ',') };
}

/** A list of objects, unless their keys are those of some library's links. */
function isJsonTable(content: Content, { options }: Reading, role: Role): boolean {
  const [, first] = /^\s*\[\s*(\{[^}]*)/.exec(new TextDecoder().decode(content.head)) ?? [];
  if (!first) return false;
  const isKnown = /"(source|from|data|nodes|metaData|numberVerification|CXVersion)"\s*:/.test(
    first,
  );
  return !isKnown || role === 'nodes' || options.columns?.source !== undefined;
}

async function openContent(
  bytes: Content,
  reading: Reading,
  role: Role,
  name?: string,
): Promise<OpenFile> {
  const { format: given, columns, header } = reading.options;
  const kind = binaryKind(bytes);
  if (kind === 'parquet' || kind === 'arrow') return openRecords(kind, bytes, reading);
  if (kind) {
    const message = 'The archive holds a workbook or another archive. Unpack it first.';
    throw new NearwalkError('unsupported-format', message);
  }
  refuseForeign(bytes);
  const content = await asUtf8(bytes, reading, role === 'nodes');
  // Whoever names the columns of the ends has a table, whatever its name.
  const format = given ?? detectFormat(content, columns?.source === undefined ? name : undefined);
  if (format === 'xlsx' || format === 'parquet' || format === 'arrow') {
    throw badInput(
      `This is not ${format === 'xlsx' ? 'an xlsx workbook' : `in the format ${format}`}.`,
    );
  }
  if (format === 'json-lines' || (format === 'json' && isJsonTable(content, reading, role))) {
    return openRecords(format, content, reading);
  }
  if (format !== 'delimited' && format !== 'matrix' && format !== 'papers')
    return { format, content };
  const table = await openTable(content, reading);
  const free = (given ?? columns ?? header) === undefined;
  if (!free || !looksLikeSif(table)) return { format: 'delimited', table };
  const message = 'Column 2 names a kind of edge, as in SIF, so edges join column 1 to the rest.';
  reading.notes.push({ code: 'columns', message });
  return { format: 'sif', content: table.content };
}

/** Opens one file of an archive, or one sheet of a workbook. */
export async function openPart(
  archive: Archive,
  name: string,
  reading: Reading,
): Promise<OpenFile> {
  const bytes = await unpacked(archive.open(name), reading);
  if (archive.isWorkbook) return { format: 'xlsx', table: await openTable(bytes, reading, ',') };
  return openContent(bytes, reading, name === archive.nodesPart ? 'nodes' : 'edges', name);
}

/** Unpacks and decodes a file, and tells its format. `role` is what to look for in it. */
export async function openFile(
  chunks: Chunks,
  reading: Reading,
  role: Role = 'edges',
): Promise<OpenFile> {
  const { fileName, ...options } = reading.options;
  reading.options = options;
  const expansion = new Expansion();
  reading.expansion = expansion;
  const given = limited(chunks, (bytes) => (expansion.given += bytes));
  const bytes = await unpacked(given, reading);
  const kind = binaryKind(bytes);
  if (kind !== 'zip' && kind !== 'tar') {
    if (options.part === undefined) return openContent(bytes, reading, role, fileName);
    throw new NearwalkError('bad-option', '"part" applies only to an archive or a workbook.');
  }
  const archive = await (await reading.formats()).openArchive(kind, bytes.chunks, reading, role);
  return { ...(await openPart(archive, archive.part, reading)), archive };
}

function refuseTableOptions({ options }: Reading, format: TextFormat): void {
  const { header, columns: { source, target } = {} } = options;
  const separator = format === 'adjacency-list' ? undefined : options.separator;
  const twoMode = (format !== 'matrix-market' && options.twoMode) || undefined;
  const given = { header, separator, twoMode, 'columns.source': source, 'columns.target': target };
  const [name] = Object.entries(given).find(([, value]) => value !== undefined) ?? [];
  if (name) {
    const message = `"${name}" applies to tables, and the format of this file is ${format}.`;
    throw new NearwalkError('bad-option', message);
  }
}

/** Records have no line of headings, so their own numbers are one less. */
function byRow(error: unknown): never {
  if (!NearwalkError.is(error) || error.line === undefined) throw error;
  const line = error.line - 1;
  throw Object.assign(error, { line, message: error.message.replace(/^Line \d+/, `Row ${line}`) });
}

export async function readFile(file: OpenFile, reading: Reading): Promise<Declared> {
  const { table } = file;
  if (table) {
    const { read } = readingFor(table, reading.options);
    if (file.format === 'delimited' || file.format === 'xlsx') return read(table, reading);
    const declared = await read(table, reading).catch(byRow);
    const { zeroWeights, missingWeights, negativeWeights } = declared;
    for (const found of [...reading.notes, zeroWeights, missingWeights, negativeWeights]) {
      found.line &&= found.line - 1 || undefined;
    }
    return declared;
  }
  refuseTableOptions(reading, file.format);
  const { readers } = await reading.formats();
  const collector = new Collector(reading);
  await readers[file.format](file.content.chunks, collector);
  return collector.finish();
}
