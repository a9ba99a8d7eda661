/** The same graph, however it was saved and wherever its stream is cut. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { checkProperty } from '../support/seed.mjs';
import { documents, sheetOf, workbookOf, zipOf } from './files.mjs';
import { read, refused, ring, streamOf, withGraph } from './support.mjs';

const CLEAN = 'source,target,weight\nZoë,René,1.5\nRené,Œil €,2\nŒil €,Zoë,0.25\nŒil €,Ann,4\n';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const windows1252 = (text) =>
  Buffer.from(text.replaceAll('Œ', '\x8c').replaceAll('€', '\x80'), 'latin1');
const continental = CLEAN.replaceAll(',', ';').replaceAll('.', ',');

const variants = {
  'a byte-order mark': Buffer.from(`\ufeff${CLEAN}`),
  'UTF-16': utf16(`\ufeff${CLEAN.replaceAll(',', '\t')}`),
  'UTF-16 with the high byte first': utf16(`\ufeff${CLEAN}`).swap16(),
  'UTF-16 without a mark': utf16(CLEAN),
  'Windows-1252': windows1252(CLEAN),
  CRLF: Buffer.from(CLEAN.replaceAll('\n', '\r\n')),
  CR: Buffer.from(CLEAN.replaceAll('\n', '\r')),
  'semicolons and decimal commas': Buffer.from(continental),
  'a title': Buffer.from(`Who knows whom\n${CLEAN}`),
  'empty rows': Buffer.from(`,,\n${CLEAN.replaceAll('\n', '\n\n,,\n')}`),
  'a header in capitals': Buffer.from(CLEAN.replace(/.*/, (header) => header.toUpperCase())),
  'all of it, packed': gzipSync(windows1252(`sep=;\r\nRéseau;;\r\n;;\r\n${continental}`)),
};

const ranking = (source) =>
  withGraph(source, {}, async (graph) => (await graph.nearest('Zoë')).results);

test('a file that was saved again gives the same ranking', async () => {
  const expected = await ranking(CLEAN);
  assert.equal(expected.length, 3);
  for (const [name, bytes] of Object.entries(variants))
    assert.deepEqual(await ranking(bytes), expected, name);
});

test('the encoding is settled far down a file too, or can be named', async () => {
  const late = await read(windows1252(`${ring(9000)}0 é\n`));
  assert.deepEqual([late.degrees.é, late.notes.encoding.severity], [1, 'warning']);
  const cyrillic = Buffer.from('\xff \xe1\n', 'latin1');
  assert.deepEqual((await read(cyrillic, { encoding: 'windows-1251' })).degrees, { я: 1, б: 1 });
  await refused(
    read(Buffer.concat([cyrillic, Buffer.from('é ü\nü ö\n')])),
    'unsupported-format',
    /encoding/,
  );
  await refused(read(utf16('\ufeffa b\n').subarray(0, -1)), 'bad-input', /cut short/);
});

test('the result does not depend on where the chunks are cut', async () => {
  // The padding puts each file past the head, which is always read in one piece.
  const padding = ' '.repeat(1 << 16);
  const texts = [
    ...Object.values(documents).map((text) => text.replace('\n', `${padding}\n`)),
    // Above, GML's opening comment fills the head, and the file passes for a table.
    documents.gml.replace('graph [', `graph [${padding}`),
    `*Vertices 3\n${padding}\n1 "é 😀"\n*Arcs\n1 2 2\n2 3\n`,
    `a pp é\n${padding}\né pp 😀\nbad row\n`,
    `a,b\nb,c\nc,d\nd,e\n${padding}\n"é\n😀",b\nlonely\n`,
  ].map((text) => text.replaceAll('\n', '\r\n'));
  const files = [
    ...texts.map((text) => Buffer.from(text)),
    utf16(`\ufeff${texts.at(-3)}`),
    ...Object.values(variants),
    await zipOf({ 'a.csv': CLEAN }),
    await workbookOf({ a: sheetOf([['é', 'b']]) }),
  ];
  const outcome = (source) =>
    withGraph(source, {}, async (graph) => [graph.summary, await graph.describe()]).catch(
      ({ message }) => message,
    );
  const cuts = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 5 });
  for (const [seed, bytes] of files.entries()) {
    const whole = await outcome(bytes);
    const property = fc.asyncProperty(cuts, async (sizes) => {
      const first = bytes.length > padding.length ? [padding.length] : [];
      const many = Array.from({ length: 999 }, (_, at) => sizes[at % sizes.length]);
      assert.deepEqual(await outcome(streamOf(bytes, [...first, ...many])), whole);
    });
    await checkProperty(property, { runs: 1, seed });
  }
});
