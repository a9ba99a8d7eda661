import assert from 'node:assert/strict';
import { test } from 'node:test';
import { csvParseRows } from 'd3-dsv';
import fc from 'fast-check';
import { toCsv } from 'nearwalk';
import { checkProperty } from '../support/seed.mjs';

test('objects get a header, and arrays do not', () => {
  const rows = [
    { node: 'a', score: -1.5 },
    { node: 'b, "c"', type: 'x' },
  ];
  assert.equal(toCsv(rows), 'node,score,type\r\na,-1.5,\r\n"b, ""c""",,x\r\n');
  assert.equal(toCsv([['a', 1e-9, null, true]]), 'a,1e-9,,true\r\n');
  assert.equal(toCsv([]), '');
});

test('formulas become text, and numbers stay numbers', () => {
  const formulas = ['=1+1', '+A1', '-2+3', '@SUM(A1)', '\t=1', '\r=1', ' =1', '＝1'];
  assert.deepEqual(csvParseRows(toCsv([formulas])), [formulas.map((text) => `'${text}`)]);
  assert.equal(toCsv([[-3, '-3', 'a;=1']]), '-3,-3,"a;=1"\r\n');
});

test('any other text is read back as it was', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a1,;"\r\n\t é') });
  const cell = text.filter((value) => !/^[\t\r\n]/.test(value));
  const table = fc.array(fc.array(cell, { minLength: 1 }));
  const property = fc.property(table, (rows) => assert.deepEqual(csvParseRows(toCsv(rows)), rows));
  checkProperty(property);
});
