import assert from 'node:assert/strict';
import { test } from 'node:test';
import { exact, inverse, sum } from './support/exact.mjs';

test('a fraction holds a double exactly, at both ends of the range', () => {
  for (const value of [0, -0.1, 5e-324, 1e-300, Number.MAX_VALUE]) {
    assert.equal(exact(value).toNumber(), value);
  }
  assert.equal(sum([0.1, 0.2]).compare(0.1 + 0.2), -1);
  assert.equal(sum([1e90, 1, -1e90]).compare(1), 0);
});

test('the exact inverse of a badly scaled matrix gives the identity', () => {
  const matrix = [
    [0, 1e-90, 3],
    [1e90, 0.1, 0],
    [1, 1, exact(1).over(3)],
  ];
  const inverted = inverse(matrix);
  for (const [i, row] of matrix.entries()) {
    for (const j of row.keys()) {
      const entry = sum(row.map((value, k) => inverted[k][j].times(value)));
      assert.equal(entry.compare(Number(i === j)), 0);
    }
  }
});
