/** Packings, code pages, and tables that are not text. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import Graphology from 'graphology';
import { importSource } from '../support/source.mjs';
import { arrowOf, encoded, NAMES, packedRings, parquetOf, pathThrough, tarOf } from './files.mjs';
import { edgesOf, read, refused, ring, streamOf, withGraph } from './support.mjs';

const rings = await packedRings();

for (const [name, bytes] of Object.entries(rings)) {
  test(`reads ${name}`, () =>
    withGraph(streamOf(bytes, [97]), {}, async (graph) => {
      assert.deepEqual([graph.summary.nodes, graph.summary.edges], [30, 30]);
      // Neighbours on a ring of 30 edges, each of weight 4 × 2.
      const { score } = await graph.between('node 0', 'node 1', {
        measure: 'resistance',
        tolerance: 0,
      });
      assert.ok(Math.abs(score - 29 / 30 / 8) < 1e-9);
    }));
}

test('a packed file that is cut short or changed is refused', async () => {
  const members = rings['gzip of several members'];
  const changed = Buffer.from(members);
  changed[changed.length - 6]++;
  const cut = ['csv.bz2', 'lz4.arrow', 'zstd.parquet'].map((name) => rings[name].subarray(0, -20));
  const tar = tarOf({ 'a.txt': ring(900) }).subarray(0, 3000);
  for (const bytes of [members.subarray(0, -3), changed, ...cut, tar]) {
    await refused(read(bytes), 'bad-input', /cut short or damaged/);
  }
});

test('the decoder of members leaves out what was read already, and checks every trailer', async () => {
  const { gunzipMembers } = await importSource('wasm/read/formats/packing/gzip-members.ts');
  async function unpack(bytes, skipped) {
    const pieces = [];
    for await (const piece of gunzipMembers([bytes], skipped)) pieces.push(piece);
    return Buffer.concat(pieces).toString();
  }
  const texts = [ring(20_000), '', 'x y\n'];
  const members = texts.map((text) => gzipSync(text));
  for (const padding of [0, 1, 5, 9999]) {
    const bytes = Buffer.concat([...members, Buffer.alloc(padding)]);
    assert.equal(await unpack(bytes, 70_001), texts.join('').slice(70_001));
  }
  // bgzip ends with an empty member, whose trailer is all zeros.
  assert.equal(await unpack(Buffer.concat([members[2], members[1]]), 0), texts[2]);
  for (const cut of [1, 5, 12])
    await assert.rejects(unpack(Buffer.concat(members).subarray(0, -cut), 0), /damaged/);
  members[0][members[0].length - 7]++;
  await assert.rejects(unpack(Buffer.concat(members), 0), /damaged/);
});

for (const [encoding, names] of Object.entries(NAMES)) {
  test(`tells ${encoding} by its names, and offers the next likeliest`, async () => {
    const { degrees, notes, reading } = await read(encoded(pathThrough(names), encoding));
    assert.deepEqual([Object.keys(degrees).sort(), reading.encoding], [names.toSorted(), encoding]);
    assert.deepEqual([notes.encoding.severity, notes.encoding.fixes.length], ['warning', 3]);
  });
}

test('the syllables that Windows adds to EUC-KR are read, across chunks', async () => {
  const bytes = Buffer.from('814120c6520ab0a120a1410a', 'hex');
  const { text } = await edgesOf(streamOf(bytes, [1]), { encoding: 'euc-kr' });
  assert.equal(text, '가-좥 갂-힣');
});

test('a node table keeps its own encoding, and does not settle that of the edges', async () => {
  const labels = 'id,label\nТверь,Волга\n';
  const edges = pathThrough(NAMES['koi8-r']);
  const given = await edgesOf(encoded(edges, 'koi8-r'), { encoding: 'koi8-r', nodes: labels });
  const guessed = await edgesOf(Buffer.from(edges), { nodes: encoded(labels, 'windows-1251') });
  const besideText = await edgesOf(edges, { nodes: encoded(labels, 'windows-1251') });
  for (const { nodes } of [given, guessed, besideText])
    assert.equal(nodes.get('Тверь').label, 'Волга');
  assert.equal(guessed.summary.reading.encoding, undefined);
});

test('columns keep long ids, dates and awkward text, and a fault names its row', async () => {
  const columns = {
    from: [9007199254740993n, 2n],
    to: ['#a, "b"', 'c\nd'],
    weight: [2.5, 1],
    date: [new Date('2024-03-01'), new Date('2024-03-02')],
  };
  for (const [format, write] of Object.entries({
    parquet: parquetOf,
    arrow: (given) => arrowOf(given, 'file'),
  })) {
    const { text, summary } = await edgesOf(write(columns));
    assert.deepEqual(
      [text, summary.format, summary.timed],
      ['#a, "b"-9007199254740993:2.5 2-c d', format, true],
    );
    assert.equal((await edgesOf(write(columns), summary.reading)).text, text);
    await refused(read(write({ ...columns, weight: [1, -1] })), 'bad-input', /^Row 2.*negative/, 2);
  }
});

test('rows are a table, as objects, as JSON and as JSON Lines', async () => {
  const rows = [
    { payer: { id: 'a' }, payee: 'b' },
    { payee: 'c', payer: { id: 'b' }, count: 3 },
  ];
  const lines = rows.map((row) => JSON.stringify(row)).join('\r\n\r\n');
  const columns = { source: 'payer.id', target: 'payee' };
  for (const source of [rows, JSON.stringify(rows), lines]) {
    assert.equal((await edgesOf(source, { columns })).text, 'a-b b-c:3');
  }
  assert.equal((await read(rows, { columns })).notes['missing-weights'].line, 1);
  assert.equal((await edgesOf([{ source: 1n, target: 2 }])).text, '1-2');
  const named = await edgesOf('a b', { nodes: '[{"id": "a", "label": "Ada"}, {"id": "b"}]' });
  assert.equal(named.nodes.get('a').label, 'Ada');
  await refused(read([{ source: 1, target: 2, weight: Infinity }]), 'bad-input', /^Row 1/, 1);
  await refused(read('{"from": 1, "to": 2}\n{"from": 2, "to": 3}\n{oops}'), 'bad-input', /JSON/, 3);
});

test('a node-link object is read, after a D3 simulation too, and so is a graphology graph', async () => {
  const nodes = [{ id: 'a', index: 0 }, { id: 'b', index: 1 }, { id: 'c' }];
  const links = [{ source: nodes[0], target: nodes[1], value: 2 }];
  assert.equal((await edgesOf({ nodes, links })).text, 'a-b:2 c');
  const graph = new Graphology({ type: 'directed' });
  graph.mergeEdge('a', 'b', { weight: 3 });
  assert.equal((await edgesOf(graph)).text, 'a>b:3');
  nodes[0].links = links;
  await refused(read({ nodes, links }), 'bad-input', /not plain data/);
});

test('Parquet that is packed in a way that is not read says so', () =>
  refused(
    read(parquetOf({ a: [1] }, { codec: 'BROTLI', compressors: { BROTLI: (bytes) => bytes } })),
    'unsupported-format',
    /BROTLI/,
  ));
