/** The sentences and numbers, which must never claim more than an answer does. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { importSource } from '../support/source.mjs';

const wording = (name) => importSource(`wasm/contract/wording/${name}.ts`);
const { formatShare, plural } = await wording('numbers');
const { describeLists, describePair, describeRanking } = await wording('outcome');
const { formatBounds, notationOf, scoreFormat } = await wording('scores');

test('only a converged proof calls the list certain', () => {
  const proof = { results: [{}, {}], converged: true, guarantee: 'certain', tolerance: 0.01 };
  const say = (change) => describeRanking({ ...proof, ...change });
  const sampled = { guarantee: 'probable', confidence: 0.9999 };
  assert.equal(say({}), 'Top 2 certain to within 1%.');
  assert.equal(say(sampled), 'Top 2 probable to within 1%, with 99.99% confidence.');
  assert.equal(
    say({ converged: false }),
    'Top 2 not settled to within 1%, but the bounds hold. The list may be wrong.',
  );
  assert.equal(say({ tolerance: 0 }), 'Top 2 certain up to rounding.');
  assert.match(say({ ...sampled, converged: false }), /not settled.*99\.99% confidence/);
  assert.match(say({ guarantee: 'none' }), /no guarantee/);
  assert.match(say({ results: [], converged: false }), /so far/);
});

test('bounds round outwards, at any size', () => {
  const write = scoreFormat([12, 19]);
  assert.deepEqual([write(12.3499, 'down'), write(12.3401, 'up')], ['12.34', '12.35']);
  assert.deepEqual([write(1.23456e-9, 'down'), write(1.23416e-9, 'up')], ['1.234e-9', '1.235e-9']);
  assert.deepEqual(
    [write(Infinity), write(-Infinity), write(-0.12341, 'down')],
    ['∞', '−∞', '−0.1235'],
  );
  assert.equal(write(20 - 1e-12, 'down'), '19.99');
});

test('bounds are left out only where they repeat the score', () => {
  const write = scoreFormat([12.5]);
  assert.deepEqual(formatBounds(20 - 1e-12, 20 + 1e-12, write), []);
  assert.deepEqual(formatBounds(20 - 1e-6, 20 + 1e-6, write), ['19.99', '20.01']);
  assert.deepEqual(formatBounds(1 / 3 - 1e-12, 1 / 3, write), ['0.3333', '0.3334']);
  assert.deepEqual(formatBounds(1, Infinity, write), ['1.000', '∞']);
});

test('one list that did not settle takes the promise from all', () => {
  const proof = { converged: true, guarantee: 'certain', tolerance: 0.01 };
  assert.equal(describeLists(proof, 1200, 0), '1,200 lists, certain to within 1%.');
  assert.doesNotMatch(describeLists(proof, 1200, 1), /certain/);
  assert.equal(plural(1, 'query', 'queries'), '1 query');
});

test('close scores get the digits that tell them apart, and a part never reads as all', () => {
  const write = scoreFormat([19.9991, 19.9998]);
  assert.notEqual(write(19.9991), write(19.9998));
  assert.equal(formatShare(0.999), 'over 99%');
});

test('only a converged proof calls a pair certain', () => {
  const proof = { lower: 1, upper: 2, converged: true, guarantee: 'certain', tolerance: 1e-4 };
  assert.equal(describePair(proof), 'Score certain to within 0.01%.');
  assert.match(describePair({ ...proof, converged: false }), /^Score not settled/);
  assert.match(describePair({ ...proof, guarantee: 'none' }), /no guarantee/);
});

test('a list writes all its scores in one notation', () => {
  const written = (...scores) => scores.map((score) => notationOf(scores).write(score));
  assert.deepEqual(written(0.5, 0.00203, 0.000879), ['0.5000', '0.002030', '0.0008790']);
  assert.deepEqual(written(0.5, 8e-10), ['5.000e-1', '8.000e-10']);
});

test('counts stay whole, and tiny scores share a power of ten', () => {
  assert.equal(scoreFormat([7, 3])(3), '3');
  assert.equal(scoreFormat([70763.4])(70763.4), '70,763');
  const { write, factor } = notationOf([7.3151e-6, 3.2e-8]);
  assert.deepEqual([write(7.3151e-6, 'up'), write(3.2e-8), factor], ['7.316', '0.03200', '× 10⁻⁶']);
  const spread = notationOf([2.8e-5, 8e-10]);
  assert.deepEqual([spread.write(8e-10), spread.factor], ['8.000e-10', '']);
});
