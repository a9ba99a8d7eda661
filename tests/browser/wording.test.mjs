/** The page's sentences and numbers, which must never claim more than an answer does. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const { outputFiles } = await build({
  stdin: {
    contents: "export * from './outcome.ts'; export * from './numbers.ts';",
    resolveDir: fileURLToPath(new URL('../../web/text', import.meta.url)),
  },
  bundle: true,
  format: 'esm',
  write: false,
});
const { describePair, describePromise, formatShare, notationOf, scoreFormat } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
);

test('only a converged proof calls the list certain', () => {
  const proof = { results: [{}, {}], converged: true, guarantee: 'certain', tolerance: 0.01 };
  const say = (change) => describePromise({ ...proof, ...change });
  const sampled = { guarantee: 'probable', confidence: 0.9999 };
  assert.equal(say({}), 'Top 2 certain to within 1%.');
  assert.equal(say(sampled), 'Top 2 probable to within 1%, with 99.99% confidence.');
  assert.match(say({ converged: false }), /^Top 2 not settled/);
  assert.match(say({ ...sampled, converged: false }), /not settled.*99\.99% confidence/);
  assert.match(say({ guarantee: 'none' }), /no guarantee/);
  assert.match(say({ results: [], converged: false }), /so far/);
});

test('bounds round outwards, at any size', () => {
  const write = scoreFormat([12, 19]);
  assert.deepEqual([write(12.3499, 'down'), write(12.3401, 'up')], ['12.34', '12.35']);
  assert.deepEqual([write(1.23456e-9, 'down'), write(1.23416e-9, 'up')], ['1.234e-9', '1.235e-9']);
  assert.equal(write(Infinity), '∞');
});

test('close scores get the digits that tell them apart, and a part never reads as all', () => {
  const write = scoreFormat([19.9991, 19.9998]);
  assert.notEqual(write(19.9991), write(19.9998));
  assert.equal(formatShare(0.999), 'over 99%');
});

test('only a converged proof calls a pair certain', () => {
  const proof = { lower: 1, upper: 2, converged: true, guarantee: 'certain', tolerance: 1e-4 };
  assert.equal(describePair(proof), 'Certain to within 0.01%.');
  assert.match(describePair({ ...proof, converged: false }), /^Not settled/);
  assert.match(describePair({ ...proof, guarantee: 'none' }), /no guarantee/);
});

test('counts stay whole, and tiny scores share a power of ten', () => {
  assert.equal(scoreFormat([7, 3])(3), '3');
  assert.equal(scoreFormat([70763.4])(70763.4), '70,763');
  const { write, factor } = notationOf([7.3151e-6, 3.2e-8]);
  assert.deepEqual([write(7.3151e-6, 'up'), write(3.2e-8), factor], ['7.316', '0.03200', '× 10⁻⁶']);
  const spread = notationOf([2.8e-5, 8e-10]);
  assert.deepEqual([spread.write(8e-10), spread.factor], ['8.000e-10', '']);
});
