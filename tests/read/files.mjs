/** Files for the tests to read, written from the specifications of their formats. */
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { tableFromArrays, tableToIPC } from '@uwdata/flechette';
import { TextReader, Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';
import { parquetMetadata } from 'hyparquet';
import { ByteWriter, parquetWriteBuffer } from 'hyparquet-writer';
import { writeMetadata } from 'hyparquet-writer/src/metadata.js';
import { createTar } from 'nanotar';

export async function zipOf(files, options = {}) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, ...options });
  for (const [name, content] of Object.entries(files)) {
    const Reader = typeof content === 'string' ? TextReader : Uint8ArrayReader;
    await writer.add(name, new Reader(content));
  }
  return writer.close();
}

/** Each sheet is the XML of its rows. Style 1 is a date, and the next are `formats`, by id or code. */
export function workbookOf(sheets, strings = [], { formats = [], hidden = [] } = {}) {
  const names = Object.keys(sheets);
  const link = (id, kind, path) => `<Relationship Id="${id}" Type="r/${kind}" Target="${path}"/>`;
  const ids = [
    0,
    14,
    ...formats.map((format, at) => (typeof format === 'number' ? format : 200 + at)),
  ];
  const codes = formats.map((code, at) => `<numFmt numFmtId="${200 + at}" formatCode="${code}"/>`);
  const each = (write) => names.map(write).join('');
  return zipOf({
    '[Content_Types].xml': '<Types/>',
    'xl/workbook.xml': `<workbook><sheets>${each((name, at) => `<sheet name="${name}" state="${hidden.includes(name) ? 'hidden' : 'visible'}" r:id="s${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, at) => link(`s${at}`, 'worksheet', `/xl/w/${at}.xml`))}${link('t', 'sharedStrings', 't.xml')}${link('y', 'styles', 'y.xml')}</Relationships>`,
    'xl/t.xml': `<sst>${strings.map((text) => `<si>${text}</si>`).join('')}</sst>`,
    'xl/y.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs>${ids.map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/w/${at}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
  });
}

export function sheetOf(rows) {
  const cell = (value) =>
    typeof value === 'number'
      ? `<c><v>${value}</v></c>`
      : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  return rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join('');
}

/** One graph in each format: é to b with weight 2, b to c, and d on its own. */
export const documents = {
  graphml: `<?xml version="1.0" encoding="UTF-8"?>
<!-- a comment -->
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="w" for="edge" attr.name="weight" attr.type="double"><default>1</default></key>
  <key id="n" for="node" attr.name="name"/><key id="c" for="node" attr.name="club"/>
  <graph edgedefault="directed">
    <edge source="é" target="b"><data key="w">2.0</data></edge>
    <node id="é"><data key="n">E &amp; <![CDATA[<F>]]></data><data key="c">chess</data></node>
    <node id="b"><graph edgedefault="directed"><node id="c"/><edge source="b" target="c"/></graph></node>
    <node id="d"/>
  </graph>
</graphml>`,
  gexf: `<gexf xmlns="http://gexf.net/1.3" version="1.3"><graph defaultedgetype="directed">
  <attributes class="node"><attribute id="0" title="club" type="string"/></attributes>
  <nodes>
    <node id="é" label="E &amp; &lt;F>"><attvalues><attvalue for="0" value="chess"/></attvalues></node>
    <node id="b"><nodes><node id="c"/></nodes></node><node id="d"/>
  </nodes>
  <edges><edge source="é" target="b" weight="2"/><edge source="b" target="c"/></edges>
</graph></gexf>`,
  gml: `# a comment
Creator "a [test]"
graph [
  node [ id "&eacute;" label "E &amp; &#60;F>" club "chess" graphics [ id 9 ] ]
  node [ id "b" ] node [ id "c" ] node [ id "d" ]
  edge [ source "&#233;" target "b" value 2.0 ] edge [ source "b" target "c" value 1 ]
  directed 1
]`,
  dot: `/* a comment */ digraph "G" {
  é [label="E & " + "<F>"][club=chess]; d
  subgraph cluster { edge [weight=2]; é:port:n -> b }
  b -> c // another
}`,
  json: JSON.stringify(
    {
      directed: true,
      nodes: [{ id: 'é', name: 'E & <F>', club: 'chess' }, { id: 'b' }, { id: 'c' }, { id: 'd' }],
      links: [
        { source: 'é', target: 'b', weight: 2 },
        { source: 'b', target: 'c', weight: 1 },
      ],
    },
    null,
    1,
  ),
};

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

export const tarOf = (files) =>
  createTar(Object.entries(files).map(([name, data]) => ({ name, data })));

export function parquetOf(columns, options = {}) {
  const columnData = Object.entries(columns).map(([name, data]) => ({ name, data }));
  return new Uint8Array(parquetWriteBuffer({ columnData, ...options }));
}

/** The same pages of Parquet, with a footer that `change` has edited. */
export function withFooter(file, change) {
  const metadata = parquetMetadata(file.buffer);
  const writer = new ByteWriter();
  writer.appendBytes(file.subarray(0, file.length - 8 - metadata.metadata_length));
  change(metadata);
  writeMetadata(writer, metadata);
  writer.appendBytes(Buffer.from('PAR1'));
  return new Uint8Array(writer.getBuffer());
}

export const arrowOf = (columns, format, options) =>
  tableToIPC(tableFromArrays(columns, options), { format });

/** Text in a legacy code page, by turning its decoder round. */
export function encoded(text, encoding) {
  const decoder = new TextDecoder(encoding);
  const wanted = new Map(Array.from(text, (character) => [character, undefined]));
  for (let code = 0; code < 0x10000; code = code === 0xff ? 0x8140 : code + 1) {
    const bytes = code < 0x100 ? [code] : [code >> 8, code & 0xff];
    const character = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    if (wanted.has(character) && !wanted.get(character)) wanted.set(character, bytes);
  }
  return Uint8Array.from([...text].flatMap((character) => wanted.get(character)));
}

/** A few names in each code page. */
export const NAMES = {
  'windows-1252': ['Åsa', 'Zoë', 'O’Neill', 'João'],
  'windows-1251': ['Тверь', 'Пермь', 'Уфа', 'Київ'],
  'koi8-r': ['Тверь', 'Пермь', 'Уфа', 'Орёл'],
  ibm866: ['Тверь', 'Пермь', 'Уфа', 'Орёл'],
  gb18030: ['赵云', '孙权', '周瑜', '吕布'],
  big5: ['趙雲', '孫權', '周瑜', '呂布'],
  shift_jis: ['ナミ', '山本', 'ひろし', '神戸'],
  'euc-jp': ['ナミ', '山本', 'ひろし', '神戸'],
  'euc-kr': ['수원', '전주', '춘천', '포항'],
};

export const pathThrough = (names) =>
  `source,target\n${names
    .slice(1)
    .map((name, at) => `${names[at]},${name}\n`)
    .join('')}`;

/** The graph of the fixtures, in every packing. */
export async function packedRings() {
  const ends = (shift) => Array.from({ length: 120 }, (_, at) => `node ${(at + shift) % 30}`);
  const columns = { source: ends(0), target: ends(1), weight: Array(120).fill(2) };
  const rows = columns.source.map((source, at) => `${source},${columns.target[at]},2\n`);
  const csv = `source,target,weight\n${rows.join('')}`;
  const members = [csv.slice(0, 7), '', csv.slice(7, 1000), csv.slice(1000)].map((text) =>
    gzipSync(text),
  );
  const files = { 'net/README': 'Some prose', 'net/edges.csv': csv };
  const fixtures = ['csv.bz2', 'lz4.arrow', 'zstd.arrow', 'lz4.parquet', 'zstd.parquet'];
  return {
    'gzip of several members': Buffer.concat(members),
    'gzip padded with zeros': Buffer.concat([gzipSync(csv), Buffer.alloc(600)]),
    'tar.gz': gzipSync(tarOf(files)),
    'a zip of Parquet': await zipOf({ './edges.parquet': parquetOf(columns) }),
    'Parquet in row groups': parquetOf(columns, { rowGroupSize: 50 }),
    'Parquet with gzip': parquetOf(columns, { codec: 'GZIP', compressors: { GZIP: gzipSync } }),
    'an Arrow stream in batches': arrowOf(columns, 'stream', { maxBatchRows: 50 }),
    ...Object.fromEntries(fixtures.map((name) => [name, fixture(`ring.${name}`)])),
  };
}
