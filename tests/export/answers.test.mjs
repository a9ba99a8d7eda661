import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { csvParse } from 'd3-dsv';
import { openGraph, toGraphML, toJson } from 'nearwalk';
import { inRoot } from '../../scripts/lib/files.mjs';
import { python } from '../../scripts/lib/needs.mjs';
import { nearwalk } from '../support/cli.mjs';
import { HOSTILE, HOSTILE_EDGES } from '../support/hostile.mjs';
import { scratchFolder } from '../support/scratch.mjs';

const scratch = scratchFolder();

/** For each text, what NetworkX and igraph read. */
function readBack(...texts) {
  const files = texts.map((text, index) => scratch.write(`${index}.graphml`, text));
  const script = inRoot('tests/export/read_graphml.py');
  return JSON.parse(execFileSync(python, [script, ...files], { maxBuffer: 1e8 }));
}

test('NetworkX and igraph read the GraphML back, whatever the names', async (t) => {
  const odd = ['a\tb', 'two\r\nlines', 'bell\x07', 'bell\\u0007'];
  const names = [...HOSTILE, ...odd];
  const edges = names.slice(1).map((name, index) => [names[index], name, index + 0.5]);
  const graph = await openGraph(edges, { directed: true });
  t.after(() => graph.close());
  const options = { measure: 'truncated-hitting-from', horizon: 20, tolerance: 0, k: 3 };
  const answer = await graph.nearest(names[0], { ...options, trace: true });
  const spelt = (value) => (value === 'bell\x07' ? 'bell\\u0007' : value);

  const [readers] = readBack(toGraphML(answer, graph.summary));
  assert.deepEqual(readers[0].ids.slice(0, -2), names.slice(0, -2));
  for (const read of readers) {
    assert.equal(read.directed, true);
    assert.equal(read.nodes.length, names.length);
    assert.deepEqual(read.edges.sort(), edges.map((edge) => edge.map(spelt)).sort());
    assert.equal(read.nodes[0].role, 'query');
    const ranked = read.nodes.filter(({ role }) => role === 'result');
    assert.deepEqual(
      ranked.map(({ rank, name, label, score, lower, upper }) => [
        rank,
        { node: name, label, score, lower, upper },
      ]),
      answer.results.map((result, index) => [index + 1, result]),
    );
  }
  assert.throws(() => toGraphML(answer), { code: 'bad-option' });
  assert.throws(() => toGraphML({ ...answer, trace: undefined }, graph.summary), /trace: true/);
});

test('the command line writes all that was explored, and not only what is drawn', () => {
  const star = Array.from({ length: 900 }, (_, leaf) => `hub ${leaf}\n${leaf} far${leaf}\n`).join(
    '',
  );
  const ask = (...flags) => nearwalk(['nearest', '-', 'hub', '--horizon', '2', ...flags], star);
  const { explored } = JSON.parse(ask('--json').stdout);
  const pair = nearwalk(['between', '-', 'a', 'c', '--graphml'], 'a b\nb c\n');
  const [whole, few, path] = readBack(
    ask('--graphml').stdout,
    ask('--graphml', '--picture-nodes', '50').stdout,
    pair.stdout,
  );
  assert.ok(explored.nodes > 900);
  for (const { directed, nodes } of whole) {
    assert.equal(directed, false);
    assert.equal(nodes.length, explored.nodes);
  }
  assert.ok(few[0].nodes.length < 150);
  assert.equal(path[0].edges.length, 2);
  assert.equal(ask('--csv', '--json').status, 2);
});

test("the command line's CSV keeps names as text and scores as they are", () => {
  const ask = (flag) => nearwalk(['nearest', '-', HOSTILE[4], flag], HOSTILE_EDGES).stdout;
  const { results } = JSON.parse(ask('--json'));
  assert.ok(results.some(({ node }) => node.startsWith('=')));
  assert.deepEqual(
    csvParse(ask('--csv')).map(({ node, upper }) => [node, Number(upper)]),
    results.map(({ node, upper }) => [node.replace(/^=/, "'="), upper]),
  );
});

test('JSON keeps infinite bounds', () => {
  const value = { lower: -Infinity, upper: Infinity, label: 'Infinity' };
  assert.deepEqual(JSON.parse(toJson(value)), value);
});
