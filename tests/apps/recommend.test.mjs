import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { openGraph } from 'nearwalk';
import { model } from '../measures/support/graphs.mjs';
import { transitions } from '../measures/support/times.mjs';
import { onReusedThread } from '../support/reused-threads.mjs';
import { checkProperty } from '../support/seed.mjs';

const sum = (values) => values.reduce((a, b) => a + b, 0);
const near = (a, b) => assert.ok(Math.abs(a - b) <= 1e-12 * b, `${a} is not ${b}`);

async function open(t, source, options) {
  const graph = await onReusedThread(openGraph, source, options);
  t.after(() => graph.close());
  return graph;
}

test('scores and paths match a dense computation, from either side', (t) => {
  const rating = fc.tuple(fc.nat(7), fc.nat(11), fc.integer({ min: 1, max: 5 }));
  const inputs = [fc.array(rating, { minLength: 25, maxLength: 40 }), fc.nat(), fc.boolean()];
  const check = async (ratings, pick, directed) => {
    const { ids, edges, W } = model(ratings.map(([u, i, w]) => [`u${u}`, `i${i}`, w]));
    const graph = await open(t, edges, { directed });
    const [P, user] = [transitions(W), pick % ids.length];
    const through = (owned, item) =>
      P.map((row, peer) => P[user][owned] * P[owned][peer] * row[item]);
    const walks = (item) => ids.map((_, owned) => sum(through(owned, item)));
    const truth = ids.map((_, i) => (W[user][i] > 0 ? 0 : sum(walks(i)) / sum(W[i]) ** 0.4));
    const best = truth.filter((score) => score > 0).sort((a, b) => b - a);

    const { results } = await graph.recommend(ids[user], { k: 4, paths: 2 });
    assert.equal(results.length, Math.min(4, best.length));
    for (const [rank, { node, score, paths }] of results.entries()) {
      const item = ids.indexOf(node);
      near(score, truth[item]);
      near(score, best[rank]);
      const shares = walks(item).map((part) => part / sum(walks(item)));
      assert.equal(paths.length, Math.min(2, shares.filter(Boolean).length));
      for (const [place, { nodes, share, peers }] of paths.entries()) {
        const [from, owned, peer, to] = nodes.map((step) => ids.indexOf(step.node));
        assert.deepEqual([from, to], [user, item]);
        near(share, shares[owned]);
        near(share, shares.toSorted((a, b) => b - a)[place]);
        near(through(owned, item)[peer], Math.max(...through(owned, item)));
        assert.equal(peers, through(owned, item).filter(Boolean).length);
      }
    }
    graph.close();
  };
  return checkProperty(fc.asyncProperty(...inputs, check), { runs: 20 });
});

test('any measure can rank, and still lists only items that the user lacks', async (t) => {
  const graph = await open(t, 'userId,movieId\n1,1\n2,1\n2,2\n3,2\n3,3\n');
  const { results, owned, peers } = await graph.recommend('user:1', {
    measure: 'truncated-commute',
  });
  const found = results.map(({ node, paths }) => `${node} by ${paths.length}`);
  assert.deepEqual([found, owned, peers], [['movie:2 by 1', 'movie:3 by 0'], 1, 1]);
});

test('an item whose rating made no edge is not offered as new', async (t) => {
  // So many nodes are renumbered.
  const others = Array.from({ length: 9000 }, (_, at) => `u${at},i${at},5\n`).join('');
  const liked = 'ann,a,5\nbob,a,5\nbob,b,5\nbob,c,4\nbob,d,3\n';
  for (const [rows, options, expected] of [
    [`${others}ann,b,0\n`, {}, 'item:c'],
    ['ann,b,-1\n', { negatives: 'drop' }, 'item:c'],
    ['ann,b,1\nann,c,0\n', { minWeight: 2 }, 'item:d'],
    [[...'bcdefg'].map((item) => `ann,${item},0\n`).join(''), {}, 'item:b'],
  ]) {
    const graph = await open(t, `user,item,rating\n${rows}${liked}`, options);
    for (const measure of [undefined, 'pagerank']) {
      const { results } = await graph.recommend('ann', { k: 1, measure });
      assert.deepEqual(
        results.map(({ node }) => node),
        [expected],
      );
    }
    graph.close();
  }
});

test('bad requests are explained, and an abort leaves the graph usable', async (t) => {
  const graph = await open(t, 'a x\nb x\nb y\n');
  await assert.rejects(graph.recommend('c'), { code: 'unknown-node' });
  await assert.rejects(graph.recommend('a', { novelty: 2 }), { code: 'bad-option' });
  await assert.rejects(graph.recommend('a', { measure: 'truncated-commute' }), /twoMode/);
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort('enough') };
  await assert.rejects(graph.recommend('a', options), (why) => why === 'enough');
  assert.equal((await graph.recommend('a')).results[0].node, 'y');
});
