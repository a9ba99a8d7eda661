import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { openGraph } from 'nearwalk';
import { graphs } from '../measures/support/graphs.mjs';
import { assertRanking } from '../measures/support/promises.mjs';
import { times, transitions } from '../measures/support/times.mjs';
import { onReusedThread } from '../support/reused-threads.mjs';
import { checkProperty } from '../support/seed.mjs';

const films = `id,genres,year,studio,seen,code,released
a,Comedy|Drama,1999,"Low, Bright",TRUE,007,1999-03-31
b,Drama,2005.0,North,false,7,2005-01-02
c,Horror | Comedy,2012,"Bright, Day",true,8,2012-12-01
d,Comedy Drama,NA,South,false,9,
e,Drama,2020,"East, End",false,10,2020-06-01`;

test('where takes a value, a tag, a list and a range', async (t) => {
  const graph = await openGraph('q a\nq b\nq c\nq d\nq e\nq f', { nodes: films });
  t.after(() => graph.close());
  const listed = async (where) =>
    (await graph.nearest('q', { where })).results
      .map(({ node }) => node)
      .sort()
      .join('');
  assert.equal(await listed({ genres: 'Comedy' }), 'ac');
  assert.equal(await listed({ genres: 'Comedy|Drama' }), 'a');
  assert.equal(await listed({ genres: ['Horror', 'Drama'] }), 'abce');
  assert.equal(await listed({ genres: 'Drama', year: { min: 2005 } }), 'be');
  assert.equal(await listed({ year: { max: 2012 } }), 'abc');
  assert.equal(await listed({ year: 2005 }), 'b');
  assert.equal(await listed({ code: '7' }), 'b');
  assert.equal(await listed({ seen: true }), 'ac');
  assert.equal(await listed({ released: { min: '2005-01-02', max: '2013' } }), 'bc');
  assert.equal(await listed({ studio: 'Bright' }), '', 'a comma in a name separates no tags');
  assert.equal(await listed({ genres: [] }), '');
  assert.equal(await listed({ genres: undefined }), 'abcdef');

  assert.equal(await listed({ degree: { min: 2 } }), '');
  await graph.edit({ add: [['a', 'new']] });
  assert.equal(await listed({ degree: { min: 2 } }), 'a');

  const { kind, values, separator } = (await graph.attributes()).find((a) => a.name === 'genres');
  assert.deepEqual([kind, values[0], separator], ['text', { value: 'Drama', nodes: 3 }, '|']);
  await assert.rejects(listed({ genre: 'Drama' }), { code: 'bad-option', message: /"genres"/ });
  for (const where of ['Drama', { year: { from: 1 } }, { year: null }, { year: [Number.NaN] }]) {
    await assert.rejects(listed(where), { code: 'bad-option' });
  }
});

test('a filtered ranking is proved at every round, for one node and for all', () => {
  const classes = fc.array(fc.nat(3), { minLength: 26, maxLength: 26 });
  const property = fc.asyncProperty(graphs(), classes, async ({ ids, edges, directed, W }, of) => {
    const nodes = `id,class\n${ids.map((id, i) => `${id},c${of[i]}`).join('\n')}`;
    const graph = await onReusedThread(openGraph, edges, { directed, nodes });
    const options = { k: 3, where: { class: ['c0', 'c1'] } };
    const check = (answer, q) => {
      assert.deepEqual([answer.guarantee, answer.converged], ['certain', true]);
      const allowed = (i) => i !== q && of[i] < 2;
      assertRanking(answer, times(transitions(W), q, answer), { ids, allowed, k: 3 });
    };
    try {
      for (const measure of ['truncated-commute', 'discounted-hitting-to']) {
        check(await graph.nearest(ids[0], { ...options, measure, trace: true }), 0);
      }
      for await (const row of graph.allNearest({ ...options, workers: 1 })) {
        check(row, ids.indexOf(row.node));
      }
      // The other measures have dense references of their own: filtering must only drop rows.
      for (const measure of [
        'pagerank',
        'katz',
        'hops',
        'jaccard',
        ...(directed ? [] : ['commute']),
      ]) {
        const whole = await graph.nearest(ids[0], { measure, k: 30, tolerance: 0 });
        const kept = whole.results.filter(({ node }) => of[ids.indexOf(node)] < 2).slice(0, 3);
        const { results } = await graph.nearest(ids[0], { ...options, measure, tolerance: 0 });
        assert.equal(results.length, kept.length);
        for (const [at, { node, score }] of results.entries()) {
          assert.ok(of[ids.indexOf(node)] < 2);
          assert.ok(Math.abs(score / kept[at].score - 1) < 1e-6, measure);
        }
      }
    } finally {
      graph.close();
    }
  });
  return checkProperty(property, { runs: 15, seed: 3 });
});

/** The cells of one column that meet each condition. */
async function meeting(cells, ...conditions) {
  const nodes = `id,cell\n${cells.map((cell, at) => `n${at},"${cell}"\n`).join('')}`;
  const edges = cells.map((_, at) => ['q', `n${at}`]);
  const graph = await onReusedThread(openGraph, edges, { nodes });
  try {
    const found = [];
    for (const cell of conditions) {
      const { results } = await graph.nearest('q', { k: 99, where: { cell } });
      found.push(cells.filter((_, at) => results.some(({ node }) => node === `n${at}`)));
    }
    return found;
  } finally {
    graph.close();
  }
}

test('a range admits only cells of its own kind', async () => {
  const missing = ['NA', 'n/a', 'null', 'None', '#N/A', '<NA>', '-', '?'];
  const others = [...missing, 'unknown', '03/04/2021', '5 May 2021', '0000-00-00', '7'];
  const dates = ['2019-12-31', '2020-01-01T08:00', '2021'];
  assert.deepEqual(
    await meeting([...dates, ...others], { min: '2020-01-01' }, { max: '2020-06' }, 'NA'),
    [dates.slice(1), dates.slice(0, 2), ['NA']],
  );
  assert.deepEqual(await meeting(['1', '1e3', 'true', ...missing], { min: 0 }, { max: 5 }), [
    ['1', '1e3'],
    ['1'],
  ]);
  assert.deepEqual(await meeting(['Ann', 'Zoe', ...missing], { min: 'B' }, { max: 'Y' }), [
    ['Zoe'],
    ['Ann'],
  ]);
  assert.deepEqual(await meeting(['08:30', '12:00', 'late', 'NA|NA'], { min: '09:00' }), [
    ['12:00'],
  ]);
});

test('one odd cell does not change how the others hold their tags', async () => {
  for (const mark of ['|', ';', ',']) {
    const usual = ['x_y', 'y_z', 'x_z', 'y'].map((cell) => cell.replace('_', mark));
    for (const odd of ['p|q', 'p;q', '1,000']) {
      assert.deepEqual(await meeting([...usual, odd], 'y', 'q', { min: 0 }), [
        usual.filter((cell) => cell.includes('y')),
        odd.includes('q') ? [odd] : [],
        [],
      ]);
    }
  }
  const authors = ['Li, J.', 'Wu, J.', 'Li, A.', 'Wu, A.', 'Li, J.; Wu, A.'];
  assert.deepEqual(await meeting(authors, 'Wu, A.', 'Wu'), [authors.slice(3), []]);
});
