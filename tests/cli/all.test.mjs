import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openGraph } from 'nearwalk';
import { nearwalk } from '../support/cli.mjs';

const EDGES = 'source,target\na,b\nb,=c\n';

test('all prints the rows of the API as JSON lines', async (t) => {
  const graph = await openGraph(EDGES);
  t.after(() => graph.close());
  const rows = [];
  for await (const row of graph.allNearest({ k: 1, method: 'granch' })) rows.push(row);
  const { stdout } = nearwalk(['all', '-', '-k', '1', '--method', 'granch', '--json'], EDGES);
  assert.deepEqual(stdout.trim().split('\n').map(JSON.parse), rows);
});

test('all prints CSV into a pipe, with one header and no formula', () => {
  const { stdout } = nearwalk(['all', '-', '-k', '1', '--measure', 'common-neighbors'], EDGES);
  assert.deepEqual(stdout.split('\r\n'), [
    'query,query_label,rank,node,label,score,lower,upper,measure,guarantee,converged',
    "a,a,1,'=c,'=c,1,1,1,common-neighbors,certain,true",
    "'=c,'=c,1,a,a,1,1,1,common-neighbors,certain,true",
    '',
  ]);
});

test('--add and --remove edit the graph first', () => {
  const edits = ['--add', '"x, y",a,2', '--add', 'a,=c', '--remove', 'a,b'];
  const { stdout } = nearwalk(['all', '-', '--table', '--measure', 'hops', ...edits], EDGES);
  assert.match(stdout, /4 nodes, 3 edges, undirected, weighted/);
  assert.match(stdout, /^x, y\n +1 .* a\n +2 .* =c\n +3 .* b$/m);
  for (const [flags, message] of [
    [['--add', 'a'], /--add takes A,B\[,W\]/],
    [['--remove', 'a,=c'], /there is none/],
  ]) {
    const { status, stderr } = nearwalk(['info', '-', ...flags], EDGES);
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});
