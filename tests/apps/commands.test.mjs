import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openGraph } from 'nearwalk';
import { nearwalk, startServer } from '../support/cli.mjs';
import { scratchFolder } from '../support/scratch.mjs';

const folder = scratchFolder();
const PATH = 'a b\nb c\nc d\nx y\n';

test('a table of labels is read with or without a header', async (t) => {
  const graph = await openGraph(PATH);
  t.after(() => graph.close());
  const marks = Object.entries({ a: 'spam', d: 'ham' });
  for (const table of [
    'a spam\nd ham\n',
    'account,verdict\na,spam\nb,\nd,ham\n',
    'label;class;id\nFirst;spam;a\nLast;ham;d\n',
  ]) {
    assert.deepEqual(await graph.readLabels(table), { marks, skipped: [] });
  }
  const wide = 'id,one,two\na,1,spam\nz,2,ham\nd,3,ham\n';
  assert.deepEqual(await graph.readLabels(wide, { column: 'two' }), { marks, skipped: ['z'] });
  await assert.rejects(graph.readLabels(wide, { column: 'three' }), /"one", "two"/);
  await assert.rejects(graph.readLabels('a,x\nd,y\na,y\n'), { code: 'bad-input', line: 3 });
  await assert.rejects(graph.readLabels('id,label\nq,x\n'), { code: 'unknown-node' });
  await assert.rejects(graph.readLabels('a\nb\n'), { code: 'bad-input' });
});

test('an attribute gives marks where it is set', async (t) => {
  const graph = await openGraph(PATH, { nodes: 'id,verdict\na,spam\nb,\nd,ham\n' });
  t.after(() => graph.close());
  const { marks } = await graph.labelsOf('verdict');
  assert.deepEqual(Object.fromEntries(marks), { a: 'spam', d: 'ham' });
  await assert.rejects(graph.labelsOf('other'), /one of verdict/);
});

test('classify prints a table, JSON or CSV', () => {
  const args = ['classify', '-', folder.write('labels.csv', 'id,label\na,spam\nd,ham\nz,ham\n')];
  const { stdout, stderr } = nearwalk(args, PATH);
  assert.match(stdout, /^b +spam +0\.\d+$/m);
  assert.match(stdout, /Labelled 2 nodes from 2 marks. Left out 2 nodes/);
  assert.match(stderr, /Skipped 1 label/);
  const { results } = JSON.parse(nearwalk([...args, '--json'], PATH).stdout);
  assert.equal(results.find(({ node }) => node === 'c').label, 'ham');
  assert.match(nearwalk([...args, '--csv'], PATH).stdout, /^node,label,score\r\n\w,\w+,0\./);
});

test('classify takes its labels from an attribute', () => {
  const nodes = folder.write('nodes.csv', 'id,verdict\na,spam\nd,ham\n');
  const args = ['classify', '-', '--nodes', nodes];
  assert.match(nearwalk([...args, '--attribute', 'verdict'], PATH).stdout, /^b +spam /m);
  assert.match(nearwalk(args, PATH).stderr, /LABELS or --attribute/);
});

test('an id that a user and an item share means the user', () => {
  const { stdout } = nearwalk(['recommend', '-', '1'], 'user,item\n1,1\n2,1\n2,2\n');
  assert.match(stdout, /^For user:1,/);
});

test('recommend prints each item with its paths', () => {
  const { stdout } = nearwalk(['recommend', '-', 'user:1'], 'user,item\n1,a\n2,a\n2,b\n');
  assert.match(stdout, /1 +\S+ +item:b\n +100% through item:a, by way of user:2/);
  const edited = ['recommend', '-', 'user:1', '--add', 'user:2,item:b', '--csv'];
  const { stdout: csv } = nearwalk(edited, 'user,item\n1,a\n2,a\n3,b\n');
  assert.match(csv, /^user,rank,node,label,score,through\r\nuser:1,1,item:b,item:b,[\d.]+,item:a/);
});

test('search prints titles and authors, and warns of unknown words', () => {
  const table = 'title,authors\nRandom walks,Ann;Bo\nOther things,Bo\n';
  const { stdout, stderr } = nearwalk(['search', '-', 'walk', 'zebra'], table);
  assert.match(stdout, /1 +\S+ +Random walks\n +Ann; Bo/);
  assert.match(stderr, /matches: zebra/);
});

test('a page of papers opens on their search', () => {
  const { stdout } = nearwalk(['page', '-'], 'title,authors\nRandom walks,Ann;Bo\n');
  assert.ok(stdout.includes('"view":"search"'));
});

test('the server has WordNet and its notice', async (t) => {
  const address = await startServer(t);
  const get = async (name) => (await fetch(new URL(name, address))).blob();
  const graph = await openGraph(await get('wordnet-edges.gz'), {
    nodes: await get('wordnet-nodes.gz'),
  });
  t.after(() => graph.close());
  assert.ok(graph.summary.nodes > 260_000);
  const { results } = await graph.nearest('near', { type: 'word' });
  assert.ok(results.some(({ node }) => node === 'nigh'));
  assert.match(await (await get('THIRD-PARTY-NOTICES.txt')).text(), /WordNet 3.1 Copyright 2011/);
});
