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
