import assert from 'node:assert/strict';
import { test } from 'node:test';
import { evaluateEdges, teams, withoutTimes } from '../evaluate/support.mjs';
import { nearwalk } from '../support/cli.mjs';

const edges = teams(40);
const run = (command, ...args) => nearwalk([command, '-', ...args], edges.join('\n'));

test('evaluate prints what the API answers, and reads its own labels', async () => {
  const list = 'katz:alpha=easy,truncated-commute:horizon=3';
  const { stdout } = run('evaluate', '--measures', list, '-k', '3', '--hold-out', '0.2', '--json');
  const measures = [
    { measure: 'katz', alpha: 'easy' },
    { measure: 'truncated-commute', horizon: 3 },
  ];
  const answer = await evaluateEdges(edges, { measures, k: 3, holdOut: 0.2 });
  assert.deepEqual(withoutTimes(JSON.parse(stdout)), withoutTimes(answer));
  assert.ok(
    answer.measures
      .map(({ label }) => label)
      .join()
      .startsWith(list),
  );
});

test('the tables give the figures, the winner and the weights', () => {
  const { stdout } = run('evaluate', '--measures', 'learned');
  assert.match(stdout, /^learned +0\.\d{3} +0\.\d{3} to 0\.\d{3}/m);
  assert.match(stdout, /^Best: learned/m);
  assert.match(stdout, /^from-6 +0\.\d{3}/m);
  assert.match(run('learn').stdout, /^Learned from \d+ examples\n\nsignal +weight/);
});

test('a malformed list of measures is bad input', () => {
  const { status, stderr } = run('evaluate', '--measures', 'katz:0.1');
  assert.equal(status, 2);
  assert.match(stderr, /katz:NAME=VALUE/);
});

test('chance is no winner, and a recall of 0 has an interval of some width', () => {
  // Neighbours on a ring share no neighbour, so nothing hints at a hidden edge.
  const ring = Array.from({ length: 200 }, (_, at) => [at, (at + 1) % 200]);
  const args = ['evaluate', '-', '--measures', 'hops', '-k', '1'];
  assert.match(nearwalk(args, ring.join('\n')).stdout, /^No measure beats the baseline/m);
  const { measures } = JSON.parse(nearwalk([...args, '--json'], ring.join('\n')).stdout);
  const { recall, recallInterval, behind } = measures.find(({ label }) => label === 'degree');
  assert.equal(recall, 0);
  assert.ok(recallInterval.upper > 0.01 && behind.lower < 0);
});

test('a bare estimate is printed with no bounds', () => {
  const { stdout } = run('nearest', `${edges[0][0]}`, '--measure', 'learned');
  assert.match(stdout, /^rank +score +node$/m);
});

test('evaluate prints CSV', () => {
  const { stdout } = run('evaluate', '--measures', 'jaccard', '--csv');
  assert.match(stdout, /^measure,recall,recall_lower,.*\r\njaccard,0\./);
});

test('times decide the split only when asked for, or when their column is named', () => {
  const rows = edges.map((edge, at) => [...edge, 2000 + (at % 10)]);
  const args = ['evaluate', '-', '--measures', 'jaccard', '--json'];
  const by = (...more) =>
    JSON.parse(nearwalk([...args, ...more], ['from,to,year', ...rows].join('\n')).stdout).by;
  assert.deepEqual(
    [by(), by('--by', 'time'), by('--time-column', 'year')],
    ['random', 'time', 'time'],
  );
});
