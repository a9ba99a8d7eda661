/** Files that ask for too much are refused, in a process whose memory and time are capped. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { inRoot } from '../../scripts/lib/files.mjs';
import { scratchFolder } from '../support/scratch.mjs';
import { expanding } from './expanding.mjs';
import { fixture, parquetOf, tarOf, withFooter, workbookOf, zipOf } from './files.mjs';

const scratch = scratchFolder();

/** Opens each file in turn, and gives its count of edges or its error. */
function openCapped(files, { wasmMegabytes = 256, jsMegabytes = 256, oneThread = false } = {}) {
  const paths = files.map((content, at) => scratch.write(String(at), content));
  const program = `
    import { openAsBlob } from 'node:fs';
    import { openGraph } from 'nearwalk';
    import { onReusedThread } from './tests/support/reused-threads.mjs';
    const open = ${oneThread} ? (file) => onReusedThread(openGraph, file) : openGraph;
    for (const path of process.argv.slice(1)) {
      const graph = await open(await openAsBlob(path)).catch((error) => error);
      console.log(graph.summary?.edges ?? graph.code + ': ' + graph.message);
      graph.close?.();
    }`;
  const caps = [
    `--wasm-max-mem-pages=${16 * wasmMegabytes}`,
    `--max-old-space-size=${jsMegabytes}`,
  ];
  const args = [...caps, '--input-type=module', '--eval', program, ...paths];
  const run = spawnSync(process.execPath, args, {
    cwd: inRoot('.'),
    encoding: 'utf8',
    timeout: 120_000,
  });
  assert.equal(run.status, 0, run.stderr);
  return run.stdout.trim().split('\n');
}

/** The zip's list of files says that its one file unpacks to this size. */
async function zipThatClaims(size, text) {
  const zip = Buffer.from(await zipOf({ 'a.txt': text }));
  zip.writeUInt32LE(size, zip.lastIndexOf('PK\x01\x02') + 24);
  return zip;
}

/** The Parquet file's footer says this of its one row group. */
function parquetThatClaims(rows, bytes) {
  return withFooter(parquetOf({ a: [1], b: [2] }), ({ row_groups: [group] }) => {
    group.num_rows = BigInt(rows);
    group.columns[0].meta_data.total_uncompressed_size = BigInt(bytes);
  });
}

/** The first buffer of the Arrow file says that it unpacks to this size. */
function arrowThatClaims(size) {
  const file = fixture('ring.lz4.arrow');
  file.writeBigInt64LE(BigInt(size), file.indexOf('04224d18', 'hex') - 8);
  return file;
}

test('each limit gives a refusal that names it', async () => {
  const comments = gzipSync(`#${' '.repeat(2 ** 12)}\n`.repeat(2 ** 11));
  const laughs = '<!DOCTYPE g [<!ENTITY a "ha"><!ENTITY b "&a;&a;">]>';
  const cases = [
    [
      Buffer.concat([gzipSync('a b\n'.repeat(9)), ...Array(999).fill(comments)]),
      /too-large.*200 times/,
    ],
    [await zipThatClaims(2 ** 31, 'a b\n'), /too-large.*200 times/],
    [await zipThatClaims(8, 'a b\n'.repeat(1e5)), /bad-input.*damaged/],
    [`*Vertices 2\n${'1'.repeat(2 ** 21)}`, /too-large: Line 2.*1 MiB/],
    ['*Vertices 2000000000\n*Edges\n1 2\n', /too-large.*10,000,000 nodes/],
    ['%%MatrixMarket matrix array real general\n9999999 9999999\n1\n', /bad-input.*cut short/],
    ['%%MatrixMarket matrix coordinate real general\n1 99999999999 1\n', /too-large/],
    [`<graphml>${'<a>'.repeat(1e5)}`, /too-large.*100 levels/],
    [fixture('blank-lines.bz2'), /too-large.*200 times/],
    [parquetThatClaims(1e9, 9), /too-large.*200,000,000 rows/],
    [parquetThatClaims(1e8, 9), /too-large.*row group/],
    [parquetThatClaims(1, 2 ** 31), /too-large.*200 times/],
    [arrowThatClaims(2 ** 31), /too-large.*200 times/],
    [
      tarOf(Object.fromEntries(Array.from({ length: 10_001 }, (_, at) => [at, '']))),
      /too-large.*10,000 parts/,
    ],
    ['p sp 2000000000 1\na 1 2 1\n', /too-large.*10,000,000 nodes/],
    ['dl n=2000000000\ndata:\n0\n', /too-large.*10,000,000 nodes/],
    ['dl n=9999999\ndata:\n0\n', /bad-input.*cut short/],
    [`{"a": 1}\n${'{"a":'.repeat(999)}`, /too-large.*100 levels/],
    ['['.repeat(1e5), /too-large.*100 levels/],
    ['graph [ '.repeat(1e5), /too-large.*100 levels/],
    [`graph ${'{'.repeat(60)}a${'}'.repeat(60)}`, /too-large.*12 levels/],
    [`graph { ${'a -- '.repeat(5e4)}b }`, /too-large/],
    [
      `graph { {${[...Array(4000).keys()].join(' ')}} -- {${[...Array(4000).keys()].join(' ')}} }`,
      /too-large/,
    ],
    [`<?xml version="1.0"?>${laughs}<graphml>&b;</graphml>`, /bad-input.*entities/],
    ['<graphml>&constructor;</graphml>', /bad-input.*entity/],
    [`<graphml>${'x'.repeat(2 ** 24 + 9)}`, /too-large.*16 MiB/],
    [
      await workbookOf({ a: '<row r="9999999999"><c r="ZZZZ1"><v>1</v></c></row>' }),
      /bad-input.*range/,
    ],
  ];
  const results = openCapped(
    cases.map(([content]) => content),
    { oneThread: true },
  );
  for (const [at, [, expected]] of cases.entries()) assert.match(results[at], expected);
});

test('a small file that stands for too much is refused before it is expanded', async () => {
  const cases = Object.entries(expanding);
  const files = await Promise.all(cases.map(([, [write]]) => write()));
  const results = openCapped(files, { oneThread: true });
  for (const [at, [name, [, expected]]] of cases.entries())
    assert.match(results[at], expected, `${name}: ${results[at]}`);
});

test('a row group with many empty columns opens, though its values would not fit at once', () => {
  const rows = 1e5;
  const source = Int32Array.from({ length: rows }, (_, row) => row % 1000);
  const target = source.map((_, row) => 1000 + Math.floor(row / 1000));
  const columnData = [
    { name: 'source', data: source },
    { name: 'empty', data: Array(rows).fill(null), type: 'STRING' },
    { name: 'target', data: target },
  ];
  const narrow = parquetOf({}, { columnData, rowGroupSize: rows });
  const wide = withFooter(narrow, ({ schema, row_groups: [{ columns }] }) => {
    for (let copy = 0; copy < 90; copy++) {
      const name = `empty ${copy}`;
      const meta_data = { ...columns[1].meta_data, path_in_schema: [name] };
      columns.splice(2, 0, { ...columns[1], meta_data });
      schema.splice(3, 0, { ...schema[2], name });
      schema[0].num_children++;
    }
  });
  assert.deepEqual(openCapped([wide]), [String(rows)]);
});

test('running out of memory is an error, after which a smaller file opens', () => {
  const [large, small] = openCapped(['1 2\n'.repeat(5e6), '1 2\n'], { wasmMegabytes: 32 });
  assert.match(large, /^out-of-memory/);
  assert.equal(small, '1');
});
