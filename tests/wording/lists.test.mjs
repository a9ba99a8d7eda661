import assert from 'node:assert/strict';
import { test } from 'node:test';
import { importSource } from '../support/source.mjs';

const { rankedList } = await importSource('wasm/contract/ranked-list.ts');
const { describeLeaves, formatRank } = await importSource('wasm/contract/wording/lists.ts');

test('results tie only if one score fits them all, and only once scores are proved', () => {
  const results = [1, 3, 3.5, 4.2, 7].map((lower) => ({ score: lower, lower, upper: lower + 1 }));
  const proved = {
    results,
    guarantee: 'certain',
    converged: true,
    tolerance: 0.01,
    precision: 0.5,
  };
  const ranks = (change) =>
    rankedList({ ...proved, ...change })
      .results.map(formatRank)
      .join(' ');
  assert.equal(ranks({}), '1 =2 =2 4 5');
  for (const change of [{ precision: undefined }, { converged: false }, { guarantee: 'none' }]) {
    assert.equal(ranks(change), '1 2 3 4 5');
  }
});

test('without proved scores only equal ones tie, up to rounding, also in an unsettled list', () => {
  const results = [Infinity, Infinity, 0.1 + 0.2, 0.3, 0.2999, 0, 0].map((score) => ({ score }));
  const ranks = (list) => rankedList(list).results.map(formatRank).join(' ');
  assert.equal(ranks({ results }), '=1 =1 =3 =3 5 =6 =6');
  assert.equal(ranks({ results, converged: false }), '=1 =1 =3 =3 5 =6 =6');
});

test('a list is called mostly leaves when more than half of it is', () => {
  const listed = (...degrees) => degrees.map((degree) => ({ degree }));
  assert.match(describeLeaves('commute', listed(1, 1, 1, 4)), /^3 of these 4 .* way back/);
  assert.equal(describeLeaves('katz', listed(1, 1, 1)), 'All of these 3 have only one edge.');
  assert.equal(describeLeaves('commute', listed(1, 1, 1, 2, 2, 2)), undefined);
});
