/** Small files that stand for far more than they hold, each with the refusal that it must get. */
import { gzipSync } from 'node:zlib';
import * as arrow from '@uwdata/flechette';
import { parquetMetadata } from 'hyparquet';
import { ByteWriter } from 'hyparquet-writer';
import { writeMetadata } from 'hyparquet-writer/src/metadata.js';
import { serializeTCompactProtocol } from 'hyparquet-writer/src/thrift.js';
import { arrowOf, parquetOf, sheetOf, withFooter, workbookOf, zipOf } from './files.mjs';

const EXPANDS = /too-large.*200 times its size and over 128 MiB/;
const LONG_ROW = /too-large.*row is longer than 1 MiB/;

const long = 'x'.repeat(1e5);
const times = (count, write) => Array.from({ length: count }, (_, at) => write(at));
const json = JSON.stringify;

/** An Arrow stream in which a length, in 32 bits, stands wherever `marker` stood. */
function arrowWith(columns, types, marker, length) {
  const file = Buffer.from(arrowOf(columns, 'stream', { types }));
  const old = Buffer.from(Int32Array.of(marker).buffer);
  for (let at = file.indexOf(old); at >= 0; at = file.indexOf(old, at + 4))
    file.writeInt32LE(length, at);
  return file;
}

const NULL = arrow.nullType();

function batchOf(type, length, children = [], offsets = undefined) {
  const Batch = arrow.batchType(type);
  return new Batch({ type, length, nullCount: 0, validity: new Uint8Array(), children, offsets });
}

/** One row, whose second cell has all the items. */
function arrowOfCell(type, items) {
  const b = new arrow.Column([batchOf(type, 1, [items], Int32Array.of(0, items.length))]);
  return arrow.tableToIPC(arrow.tableFromColumns({ a: arrow.columnFromArray(['x']), b }), {});
}

function arrowOfMap(length) {
  const type = arrow.map(NULL, NULL);
  const nulls = batchOf(NULL, length);
  return arrowOfCell(type, batchOf(type.children[0].type, length, [nulls, nulls]));
}

function arrowOfNulls(rows) {
  const nulls = new arrow.Column([batchOf(NULL, rows)]);
  return arrow.tableToIPC(arrow.tableFromColumns({ a: nulls, b: nulls }), {});
}

/**
 * Parquet with the text columns a and b, whose footer says that they have `rows` values. Both have
 * these pages, each a header by the numbers of its fields, and a body.
 */
function parquetOfPages(rows, ...pages) {
  const writer = new ByteWriter();
  writer.appendBytes(Buffer.from('PAR1'));
  for (const [header, body] of pages) {
    serializeTCompactProtocol(writer, { ...header, field_2: body.length, field_3: body.length });
    writer.appendBytes(Uint8Array.from(body));
  }
  const columnData = ['a', 'b'].map((name) => ({ name, data: ['x'], nullable: false }));
  const metadata = parquetMetadata(parquetOf({}, { columnData, codec: 'UNCOMPRESSED' }).buffer);
  metadata.num_rows = metadata.row_groups[0].num_rows = BigInt(rows);
  for (const { meta_data: column } of metadata.row_groups[0].columns) {
    column.dictionary_page_offset = column.data_page_offset = 4n;
    column.total_compressed_size = BigInt(writer.offset - 4);
  }
  writeMetadata(writer, metadata);
  writer.appendBytes(Buffer.from('PAR1'));
  return new Uint8Array(writer.getBuffer());
}

const varint = (value) => (value < 128 ? [value] : [128 + (value % 128), ...varint(value >>> 7)]);
const page = (type, field, values, encoding, body) => [
  { field_1: type, field_2: 0, field_3: 0, [field]: { field_1: values, field_2: encoding } },
  body,
];
const dictionary = (values) => page(2, 'field_7', values, 0, [1, 0, 0, 0, 120]);
/** One run of the dictionary's first entry. */
const run = (values, length) => page(0, 'field_5', values, 8, [1, ...varint(2 * length), 0]);

/** Each text is all of the one before it, and one letter more. */
function prefixes(values) {
  const rising = (first, step) => [
    ...[...varint(2 ** 20), 1, ...varint(values)],
    ...[2 * first, 2 * step, 0],
  ];
  return page(0, 'field_5', values, 7, [
    ...rising(0, 1),
    ...rising(1, 0),
    ...Array(values).fill(120),
  ]);
}

/** One row, whose second column is written as `fields` and then marked as another type. */
function parquetAs(type, value, fields) {
  const text = { type: 'BYTE_ARRAY', repetition_type: 'REQUIRED' };
  const b = fields ? { num_children: 2, repetition_type: 'REQUIRED' } : text;
  const schema = [
    { name: 'root', num_children: 2 },
    { name: 'a', ...text },
    { name: 'b', ...b },
    ...(fields ?? []).map((name) => ({ name, ...text })),
  ];
  const gzip = { codec: 'GZIP', compressors: { GZIP: gzipSync }, statistics: false };
  const file = parquetOf({ a: [Buffer.from('x')], b: [value] }, { schema, ...gzip });
  return withFooter(file, (metadata) => Object.assign(metadata.schema[2], type));
}

/** Twelve levels of lists, whose nine items all start at the same byte. */
const variant = {
  metadata: Uint8Array.of(1, 0, 0),
  value: Uint8Array.from([...times(12, () => [3, 9, ...Array(10).fill(0)]).flat(), 0]),
};

const shared = '<c t="s"><v>0</v></c>';
const numbers = (count) => times(count, String).join(' ');

export const expanding = {
  'Arrow: a list of nulls': [() => arrowOfCell(arrow.list(NULL), batchOf(NULL, 1e9)), EXPANDS],
  'Arrow: a list that is longer than a row': [
    () => arrowOfCell(arrow.list(NULL), batchOf(NULL, 2e6)),
    LONG_ROW,
  ],
  'Arrow: a map': [() => arrowOfMap(1e9), EXPANDS],
  'Arrow: a dictionary': [
    () => arrowWith({ a: times(777, String), b: times(777, String) }, {}, 777, 1e9),
    EXPANDS,
  ],
  'Arrow: rows of nulls': [() => arrowOfNulls(1e8), EXPANDS],
  'Arrow: a count of columns': [
    () => arrowWith(Object.fromEntries(times(77, (at) => [`c${at}`, [1]])), {}, 77, 2e9),
    EXPANDS,
  ],
  'Arrow: one text, many times in a list': [
    () => {
      const types = { b: arrow.list(arrow.dictionary(arrow.utf8())) };
      return arrowOf({ a: ['x'], b: [Array(2e4).fill(long)] }, 'stream', { types });
    },
    LONG_ROW,
  ],
  'Parquet: a row group': [() => parquetOfPages(3e7, dictionary(1), run(3e7, 3e7)), EXPANDS],
  'Parquet: a page': [() => parquetOfPages(1, dictionary(1), run(1e9, 1e9)), EXPANDS],
  'Parquet: a dictionary': [() => parquetOfPages(1, dictionary(1e9), run(1, 1)), EXPANDS],
  'Parquet: a run that passes the end of its page': [
    () => parquetOfPages(1, dictionary(1), run(1, 1e9)),
    /^1$/,
  ],
  'Parquet: shared prefixes': [() => parquetOfPages(2e5, prefixes(2e5)), EXPANDS],
  'Parquet: a variant': [
    () => parquetAs({ logical_type: { type: 'VARIANT' } }, variant, Object.keys(variant)),
    EXPANDS,
  ],
  'Parquet: a long decimal': [
    () => parquetAs({ converted_type: 'DECIMAL' }, Buffer.alloc(4e6, 1)),
    EXPANDS,
  ],
  'Parquet: a list in JSON': [
    () => parquetAs({ converted_type: 'JSON' }, Buffer.from(`[${'{},'.repeat(6e6)}1]`)),
    EXPANDS,
  ],
  'xlsx: a shared string': [
    () => workbookOf({ a: `<row>${shared.repeat(2)}</row>`.repeat(2e3) }, [`<t>${long}</t>`]),
    EXPANDS,
  ],
  'xlsx: cells far apart': [
    () => {
      const row = (at) => `<row><c><v>${at}</v></c><c><v>1</v></c><c r="XFD"><v>1</v></c></row>`;
      // Narrow rows come first, as judging so many columns takes longer than refusing them.
      return workbookOf({ a: sheetOf(times(200, (at) => [at, 1])) + times(1e4, row).join('') });
    },
    EXPANDS,
  ],
  'gzip in a zip': [
    () => {
      // The numbers keep the inner file under 200 to 1.
      const lines = times(256, (at) => `# ${at * 7919} ${'y'.repeat(999)}\n`);
      lines.unshift('a b\n'.repeat(9));
      return zipOf({ 'a.txt.gz': Buffer.concat(Array(4000).fill(gzipSync(lines.join('')))) });
    },
    EXPANDS,
  ],
  'JSON: rows that lack most keys': [
    () => json([Object.fromEntries(times(999, (at) => [`k${at}`, 1])), ...Array(2e5).fill({})]),
    EXPANDS,
  ],
  'JSON: a long key over many': [
    () =>
      `{"a":1}\n${json({ a: 1, [long.slice(0, 1e4)]: Object.fromEntries(times(3e4, (at) => [at, 1])) })}\n`,
    EXPANDS,
  ],
  'JSON: links by position': [
    () => json({ nodes: [{ id: long }], links: Array(3e4).fill({ source: 0, target: 0 }) }),
    EXPANDS,
  ],
  'JSON: adjacency': [
    () => json({ nodes: [{ id: [long] }], adjacency: [Array(3e4).fill({ id: 'b' })] }),
    EXPANDS,
  ],
  'CX: a default': [
    () =>
      json([
        { CXVersion: '2.0' },
        { attributeDeclarations: [{ nodes: { tags: { v: [long, long] } } }] },
        { nodes: times(3e4, (id) => ({ id })) },
      ]),
    EXPANDS,
  ],
  'CX: an attribute of many nodes': [
    () =>
      json([
        { nodes: times(2e4, (at) => ({ '@id': at })) },
        { nodeAttributes: [{ po: times(2e4, Number), n: 'tags', v: [long, long] }] },
      ]),
    EXPANDS,
  ],
  'GraphML: a default': [
    () =>
      `<graphml><key id="k"><default>${long}</default></key><graph>${times(2e4, (at) => `<node id="${at}"/>`).join('')}</graph></graphml>`,
    EXPANDS,
  ],
  'GDF: columns that rows leave out': [
    () => `nodedef>name\nedgedef>a,b${',c'.repeat(1e5)}\n${'a,b\n'.repeat(3e4)}`,
    EXPANDS,
  ],
  'DOT: many products': [
    () =>
      `strict graph { subgraph s {${numbers(99)}} subgraph t {${long}} ${'subgraph s {} -- subgraph t {};'.repeat(3000)} }`,
    EXPANDS,
  ],
  'DOT: attributes of a product': [
    () => `graph { {${numbers(2000)}} -- {${numbers(2000)}} [${times(99, (at) => `a${at}=1`)}] }`,
    EXPANDS,
  ],
  'DOT: the id in a label': [() => `graph { ${long} [label="${'\\N'.repeat(2e4)}"] }`, EXPANDS],
  'Pajek: vertices in two modes': [() => '*Vertices 9999999 1\n*Edges\n1 2\n', EXPANDS],
  'SIF: one source for many targets': [
    () => `a pp b\na pp c\nb pp c\nb pp d\n${long} pp${' b'.repeat(1e5)}\n`,
    EXPANDS,
  ],
  'a matrix with a long label': [
    () =>
      `,${times(2e4, (at) => `c${at}`)}\n${times(3, (at) => `${long}${at}${',1'.repeat(2e4)}\n`).join('')}`,
    EXPANDS,
  ],
  'papers that cite a long id': [
    () =>
      `id,title,authors,references\n${long},T,Ann,\n${times(2e4, (at) => `${at},U,Bo,T\n`).join('')}`,
    EXPANDS,
  ],
  'cells that split into long names': [
    () => `source,target\na,b\nb,a\na;b,a\n${`${long},${'a;'.repeat(6e4)}b\n`}`,
    /bad-input.*16 MiB of names/,
  ],
};
