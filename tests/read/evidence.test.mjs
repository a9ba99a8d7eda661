/** Columns are chosen by their values, whatever their headings and their order. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { previewFile } from 'nearwalk';
import { onReusedThread } from '../support/reused-threads.mjs';
import { testSeed } from '../support/seed.mjs';
import { inventTable } from './invented-tables.mjs';
import { withGraph } from './support.mjs';

const TABLES = Number(process.env.NEARWALK_TABLES ?? 100);
const DOUBTS = ['doubtful-columns', 'doubtful-header'];

function judge({ text, nodes, edges }) {
  return withGraph(text, {}, async (graph) => {
    const found = await graph.describe();
    const isRight =
      graph.summary.edges === edges &&
      found.length === nodes.size &&
      found.every(({ node }) => nodes.has(node));
    return { isRight, warns: graph.summary.notes.some(({ code }) => DOUBTS.includes(code)) };
  });
}

test('invented tables are read right, and none is misread in silence', async (t) => {
  const outcomes = [];
  for (let seed = testSeed(); seed < testSeed() + TABLES; seed++) {
    outcomes.push({ seed, ...(await judge(inventTable(seed))) });
  }
  const seeds = (test) => outcomes.filter(test).map(({ seed }) => seed);
  const misread = seeds(({ isRight }) => !isRight);
  const needless = seeds(({ isRight, warns }) => isRight && warns);
  t.diagnostic(`misread: ${misread}; right, with a doubt: ${needless}`);
  assert.deepEqual(
    seeds(({ isRight, warns }) => !isRight && !warns),
    [],
  );
  assert.ok(misread.length <= 0.05 * TABLES);
  assert.ok(needless.length <= 0.1 * TABLES);
});

test('a third column of integers stays the weight, whatever the shape of the graph', async () => {
  const shapes = {
    star: (at) => [0, at + 1],
    path: (at) => [at, at + 1],
    tree: (at) => [at + 1, (at * 37) % (at + 1)],
    ratings: (at) => [at >> 4, 500 + ((at * 37) % 211)],
  };
  for (const [shape, edge] of Object.entries(shapes)) {
    for (const [rows, most] of [
      [5, 5],
      [60, 10],
      [200, 100],
    ]) {
      const row = (_, at) => [...edge(at), 1 + ((at * at * 7 + at) % most)].join(' ');
      const text = Array.from({ length: rows }, row).join('\n');
      const { table } = await onReusedThread(previewFile, text);
      const { source, target, weight } = table.columns;
      assert.deepEqual([source, target, weight], [0, 1, 2], `${shape} of ${rows}`);
    }
  }
});
