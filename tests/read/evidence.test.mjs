/** Columns are chosen by their values, whatever their headings and their order. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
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
  for (let seed = 1; seed <= TABLES; seed++) {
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
