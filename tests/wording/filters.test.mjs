import assert from 'node:assert/strict';
import { test } from 'node:test';
import { importSource } from '../support/source.mjs';

const { describeFilters, explainWithin } = await importSource('web/question/filter-wording.ts');
const { holdsDates } = await importSource('web/question/attributes/conditions.ts');

const free = { measure: 'affinity', excludeNeighbors: false, where: {}, values: {} };

test('every filter in force is named, and a group by its name', () => {
  assert.equal(describeFilters(free), '');
  const question = {
    ...{ ...free, excludeNeighbors: true, type: 'film', values: { within: 0.002 } },
    where: { group: ['0', '1'], seen: { min: '2020-01-01' }, year: { min: 1990 } },
  };
  const attributes = new Map([['group', { titleOf: (value) => ['Ada', 'Ben'][value] }]]);
  assert.equal(
    describeFilters(question, attributes),
    'Only nodes with no edge to the query; type: film; group: Ada or Ben; ' +
      'seen: 2020-01-01 or later; year: 1990 or more; a score of at least 0.002.',
  );
  const near = { ...free, measure: 'hops', values: { within: 2 } };
  assert.equal(describeFilters(near), 'Only nodes with at most 2 hops.');
});

test('Within says how to type a score that the table shows with a power of ten', () => {
  assert.match(explainWithin('affinity', [0.0065, 0.0036]), /0\.002 for the table’s 2\s×\s10⁻³/);
  assert.doesNotMatch(explainWithin('affinity', [0.65, 0.36]), /×/);
});

test('a column holds dates even if some are missing', () => {
  const column = (...values) => ({ values: values.map((value) => ({ value, nodes: 1 })) });
  assert.ok(holdsDates(column('2019-01-01', 'NA', '2021-03-04T10:00')));
  assert.ok(!holdsDates(column('2019-01-01', 'north', 'south')));
});
