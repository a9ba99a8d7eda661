import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { openGraph } from 'nearwalk';
import { nearwalk } from '../support/cli.mjs';
import { scratchFolder } from '../support/scratch.mjs';

const EDGES = 'a b\nb c\nc a\nc d\nd e\n';
const scratch = scratchFolder();
const file = scratch.write('edges.txt', EDGES);
const graph = await openGraph(Buffer.from(EDGES));
after(() => graph.close());

function json(args, input) {
  const { status, stdout, stderr } = nearwalk([...args, '--json'], input);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  return JSON.parse(stdout);
}

test('--json prints what the API answers', async () => {
  assert.deepEqual(json(['info', file]), graph.summary);
  assert.deepEqual(
    json(['nearest', file, 'a', '-k', '2', '--measure', 'truncated-hitting-to', '--horizon=5']),
    await graph.nearest('a', { k: 2, measure: 'truncated-hitting-to', horizon: 5 }),
  );
  assert.deepEqual(
    json(['between', file, 'a', 'e', '--method', 'sample', '--seed', '7', '--walks', '500']),
    await graph.between('a', 'e', { method: 'sample', seed: 7, walks: 500 }),
  );
});

test('- reads the standard input, gzipped or not', () => {
  assert.equal(json(['info', '-'], EDGES).edges, 5);
  assert.equal(json(['info', '-'], gzipSync(EDGES)).edges, 5);
});

test('the reading flags reach the reader', () => {
  const rows = 'year,from,to,calls\n1999,a,b,2\n1999,b,a,3\n';
  const columns = ['--source-column', 'from', '--target-column', '2', '--weight-column', 'calls'];
  const { nodes, edges, weighted } = json(['info', '-', '--directed', ...columns], rows);
  assert.deepEqual({ nodes, edges, weighted }, { nodes: 2, edges: 2, weighted: true });
  assert.equal(json(['info', '-', '--unweighted'], 'a b 2\n').weighted, false);
  assert.equal(json(['info', '-', '--no-header'], 'source,target\na,b\n').edges, 2);
  assert.equal(json(['info', '-', '--separator', 'tab'], 'a,b\tc,d\n').edges, 1);
  assert.equal(json(['info', '-', '--two-mode'], '1 1\n1 2\n').nodes, 3);
});

test('--nodes gives labels, which name nodes and fill a column', () => {
  const nodes = scratch.write('nodes.csv', 'id,label\na,Alpha\nb,Beta\n');
  const { stdout } = nearwalk(['nearest', file, 'Alpha', '--nodes', nodes]);
  assert.match(stdout, /^rank +score +lower +upper +node +label$/m);
  assert.match(stdout, / b +Beta$/m);
});

test('the printed bounds hold the true score', async () => {
  const { results } = await graph.nearest('a', { method: 'exact' });
  const { stdout } = nearwalk(['nearest', file, 'a']);
  const rows = [...stdout.matchAll(/^ +\d+ +\S+ +(\S+) +(\S+) +(\w)$/gm)];
  assert.equal(rows.length, 4);
  for (const [row, lower, upper, node] of rows) {
    const { score } = results.find((result) => result.node === node);
    assert.ok(Number(lower) <= score + 1e-12 && score - 1e-12 <= Number(upper), row);
  }
  assert.match(
    stdout,
    /^Top 4 certain to within 1%, scores and order too\. Read all the edges in /m,
  );
});

test('a sampled answer that falls short says so, and is not called certain', () => {
  const { stdout } = nearwalk(['between', file, 'a', 'e', '--method', 'sample', '--walks', '100']);
  assert.match(stdout, /not settled to within 0\.01%, but the bounds hold with 95% confidence/);
  assert.doesNotMatch(stdout, /certain/);
});

test('a name that starts with a dash follows --', () => {
  assert.match(nearwalk(['nearest', '-', '--', '-1'], '-1 -2\n').stdout, / -2$/m);
  assert.match(nearwalk(['nearest', '-', '-1'], '-1 -2\n').stderr, /Put "--" before/);
});

test('the flags that a refusal or a warning offers do mend it', () => {
  const rows = 'from,to,km\na,b;c,4\nb,NA,1\nc,d,-2\nc,a,50\n';
  const offered = (flags, title) =>
    nearwalk(['nearest', '-', 'a', ...flags], rows)
      .stderr.match(`${title}: (.*)`)[1]
      .split(' ');
  const lengths = offered([], 'Use "km" as lengths');
  const flags = [...lengths, ...offered(lengths, 'Drop the negative edges')];
  const info = (...more) =>
    JSON.parse(nearwalk(['info', '-', ...flags, ...more, '--json'], rows).stdout);
  assert.equal(info().edges, 2);
  assert.equal(info('--min-weight', '0.3').edges, 0);
  assert.equal(info('--missing', '', '--no-split').nodes, 6);
});

test('output for programs comes with the warnings of the reader', () => {
  for (const command of [
    'nearest - a --graphml',
    'overview - --csv',
    'all - --json',
    'info - --json',
  ]) {
    const { stdout, stderr } = nearwalk(command.split(' '), 'from,to\na,b\nb,NA\nb,c\n');
    assert.equal(stderr.match(/Skipped 1 incomplete row/g)?.length, 1, command);
    assert.doesNotMatch(stdout, /^nearwalk:/m);
  }
});
