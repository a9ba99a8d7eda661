import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { previewFile } from 'nearwalk';
import { documents, sheetOf, workbookOf, zipOf } from './files.mjs';
import { edgesOf, read, refused, ring } from './support.mjs';

test('a zip gives its edges and its node table, and passes over the rest', async () => {
  const zip = await zipOf({
    'README.txt': 'long '.repeat(99),
    '__MACOSX/._edges.csv': '\0',
    'net/nodes.csv': 'id,label\na,Ada\nz,Zoe\n',
    'net/edges.csv.gz': new Uint8Array(gzipSync('a,b\n')),
  });
  const { text, nodes, warnings } = await edgesOf(zip);
  assert.deepEqual([text, nodes.get('a').label, warnings], ['a-b z', 'Ada', []]);
  assert.equal((await read(await zipOf({ x: documents.gml }, { zip64: true }))).format, 'gml');
});

test('a choice between files is a warning, and can be overridden', async () => {
  const zip = await zipOf({ 'small.txt': 'a b\n', 'large.txt': ring(5) }, { level: 0 });
  assert.equal((await read(zip)).notes.part.severity, 'warning');
  assert.equal((await read(zip, { part: 'small.txt' })).edges, 1);
  assert.deepEqual((await previewFile(zip)).parts, ['large.txt', 'small.txt']);
  await refused(read(zip, { part: 'none' }), 'bad-option', /"large.txt", "small.txt"/);
});

test('a zip that is cut short, changed or locked is refused', async () => {
  const zip = Buffer.from(await zipOf({ 'a.txt': 'alice bob\n' }, { level: 0 }));
  await refused(read(zip.subarray(0, -9)), 'bad-input', /cut short/);
  zip[zip.indexOf('alice')]++;
  await refused(read(zip), 'bad-input', /damaged/);
  await refused(
    read(await zipOf({ a: 'a b' }, { password: 'x' })),
    'unsupported-format',
    /password/,
  );
});

test('a zip is read though its two headers of a file differ in a flag', async () => {
  const zip = Buffer.from(await zipOf({ 'a.txt': 'a b\n' }));
  zip[zip.lastIndexOf('PK\x01\x02') + 8] ^= 8;
  assert.equal((await read(zip)).edges, 1);
});

test('a sheet may start anywhere, below a title, with shared strings and dates', async () => {
  const strings = [
    '<t>Our data</t>',
    '<r><t>Fr</t></r><r><t>om</t></r><rPh><t>x</t></rPh>',
    '<t>To</t>',
    '<t>a, "b"</t>',
  ];
  const shared = (cell, index) => `<c r="${cell}" t="s"><v>${index}</v></c>`;
  const rows = `<row r="2">${shared('C2', 0)}</row>
    <row r="4">${shared('C4', 1)}${shared('D4', 2)}<c t="str"><v>When</v></c><c t="str"><v>Weight</v></c></row>
    <row r="5">${shared('C5', 3)}<c r="D5"><v>7.0</v></c><c s="1"><v>45352</v></c><c><f>1+1</f><v>2</v></c></row>`;
  const book = await workbookOf({ Sheet1: rows }, strings);
  const { text, summary, warnings } = await edgesOf(book);
  assert.deepEqual(
    [text, summary.format, summary.timed, warnings],
    ['7-a, "b":2', 'xlsx', true, []],
  );
  assert.equal((await previewFile(book)).table.rows[1].fields[2], '2024-03-01');
});

test('a workbook gives its edges and its nodes, and names the row at fault', async () => {
  const Nodes = sheetOf([
    ['Id', 'Label'],
    [1, 'One'],
  ]);
  const book = await workbookOf({
    Nodes,
    Edges: sheetOf([[1, 2]]),
    Bad: sheetOf([[1, 2, 3], [], [2, 3, -1]]),
  });
  const { text, nodes } = await edgesOf(book);
  assert.deepEqual([text, nodes.get('1').label], ['1-2', 'One']);
  assert.equal((await edgesOf('1 5', { nodes: book })).nodes.get('1').label, 'One');
  await refused(read(book, { part: 'Bad' }), 'bad-input', /negative/, 3);
});

test('a style makes a number a padded id or a date, and no other style does', async () => {
  const formats = ['000\\-00', '#,##0\\ _D_M;[Red]0', 57];
  const cells = [
    [2, 1234],
    [0, 7],
    [3, 2],
    [4, 45352],
  ].map(([style, value]) => `<c s="${style}"><v>${value}</v></c>`);
  const book = await workbookOf({ a: `<row>${cells.join('')}</row>` }, [], { formats });
  assert.deepEqual((await previewFile(book)).table.rows[0].fields, [
    '012-34',
    '7',
    '2',
    '2024-03-01',
  ]);
});

test('a hidden sheet is read only when it is asked for', async () => {
  const sheets = { edges: sheetOf([[1, 2]]), Sheet2: sheetOf([[3, 4]]) };
  const book = await workbookOf(sheets, [], { hidden: ['edges'] });
  assert.equal((await edgesOf(book)).text, '3-4');
  assert.equal((await edgesOf(book, { part: 'edges' })).text, '1-2');
});

test('cells with an error or with no saved value earn a warning', async () => {
  const rows = sheetOf([
    ['source', 'target', 'weight'],
    ['a', 'b', 2],
  ]);
  const warningsOf = async (cells) =>
    (await edgesOf(await workbookOf({ a: `${rows}<row><c><v>1</v></c>${cells}</row>` }))).warnings;
  assert.deepEqual(await warningsOf('<c t="e"><v>#REF!</v></c><c><v>1</v></c>'), [
    'incomplete-rows',
  ]);
  assert.deepEqual(await warningsOf('<c><v>2</v></c><c><v>1</v></c><c><f>A1</f></c>'), [
    'unsaved-formulas',
  ]);
});
