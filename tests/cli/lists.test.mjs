import assert from 'node:assert/strict';
import { test } from 'node:test';
import { nearwalk } from '../support/cli.mjs';
import { scratchFolder } from '../support/scratch.mjs';

const nodes = scratchFolder().write(
  'nodes.csv',
  'id,tags,year,score\na,x|y,2001,=1+1\nb,y,2011,low\nc,z,2021,high\n',
);
const ask = (...args) =>
  nearwalk(['nearest', '-', 'q', '--nodes', nodes, ...args], 'q a\nq b\nq c\nq d\nd e\n');

test('a table proves its order, marks ties and explains a list of leaves', () => {
  const { stdout, stderr } = ask();
  assert.equal(stdout.match(/^ +=\d/gm).length, 3);
  assert.match(stdout, /certain to within 1%, scores and order too/);
  assert.match(stderr, /4 of these 5 have only one edge.*--measure affinity/);
  assert.equal(JSON.parse(ask('--json').stdout).precision, undefined);
});

test('--where filters, and --column and --name-by show attributes', () => {
  const filters = ['tags=y', 'tags=z', 'year=..2011'].flatMap((text) => ['--where', text]);
  const { stdout } = ask(...filters, '--column', 'score', '--name-by', 'year', '--csv');
  const [header, ...rows] = stdout.trim().split(/\r?\n/);
  assert.match(header, /,score,.*,node_score$/);
  assert.deepEqual(rows.map((row) => row.split(',').slice(1, 3).join()).sort(), [
    'a,2001',
    'b,2011',
  ]);
  assert.doesNotMatch(stdout, /,"?=1\+1/, 'a spreadsheet must not run a cell');
  for (const wrong of [
    ['--where', 'tags'],
    ['--where', 'tag=y'],
    ['--column', 'tag'],
  ]) {
    assert.equal(ask(...wrong).status, 2);
  }
});

test('neither a pair beyond the horizon nor a bare estimate looks like a promise', () => {
  const { stdout } = nearwalk(['between', '-', 'a', 'd', '--horizon', '2'], 'a b\nb c\nc d\n');
  assert.match(stdout, /^Beyond the horizon/m);
  assert.doesNotMatch(stdout, /certain/);
  assert.match(ask('--measure', 'spectral').stdout, /^rank +score +node/m);
});
