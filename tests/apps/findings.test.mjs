/** Unusual links, duplicates, and merging a pair. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { openGraph } from 'nearwalk';
import { forGraphs, model, withGraph } from '../measures/support/graphs.mjs';
import { nearwalk } from '../support/cli.mjs';
import { importSource } from '../support/source.mjs';

const sum = (values) => values.reduce((a, b) => a + b, 0);

function denseLinks({ W }) {
  const around = W.map((row, i) => [...row.keys()].filter((j) => j !== i && W[i][j] + W[j][i] > 0));
  const describe = (a, b) => {
    const middles = around[a].filter((u) => u !== b);
    const two = middles.filter((u) => around[u].includes(b)).length;
    const ends = middles.flatMap((u) => around[u].filter((v) => v !== a && around[v].includes(b)));
    const degrees = [around[a].length, around[b].length];
    const score = Math.sqrt((degrees[0] - 1) * (degrees[1] - 1)) / (0.1 + two + 0.1 * ends.length);
    return { score, degrees, paths: [two, ends.length] };
  };
  const scores = around.flatMap((row, a) =>
    row.filter((b) => b > a).map((b) => describe(a, b).score),
  );
  return { describe, scores: scores.filter(Boolean).sort((a, b) => b - a) };
}

test('unusual links are the top k of a dense computation', () =>
  forGraphs({ runs: 25 }, [fc.constantFrom(1, 4, 1000)], async (graph, given, k) => {
    const { describe, scores } = denseLinks(given);
    const { results } = await graph.unusualLinks({ k });
    assert.deepEqual(
      results.map(({ score }) => score),
      scores.slice(0, k),
    );
    for (const { source, target, labels: _, ...figures } of results) {
      const [a, b] = [source, target].map((id) => given.ids.indexOf(id));
      assert.ok(given.W[a][b] > 0, 'a link runs along its arc');
      assert.deepEqual(figures, describe(a, b));
    }
  }));

test('names are alike in five ways, and not otherwise', async () => {
  const { likePairs, readName } = await importSource('wasm/worker/calls/overview/like-names.ts');
  const fillers = Array.from({ length: 40 }, (_, at) => `Ja${'n'.repeat(at)}x ${at} Smith`);
  for (const [a, b, expected, type] of [
    ['José Núñez', 'jose-nunez', 'same'],
    ['ACME, Inc.', 'Acme Inc', 'same'],
    ['Smith, John', 'John Smith', 'order'],
    ['John A. Smith', 'John Smith', 'middle-name'],
    ['J. Smith', 'John Smith', 'initials'],
    ['Chris Bryan', 'Bryan, Christopher', 'initials'],
    ['Hans Mueller', 'Hans Muller', 'spelling'],
    ['Amsterdam', 'Amstredam', 'spelling'],
    ['John A. Smith', 'John B. Smith'],
    ['Wei Li', 'Wei Liu'],
    ['Wei Chen 0001', 'Wei Chen 0002'],
    ['Aerys I Targaryen', 'Aerys II Targaryen'],
    ['node12345', 'node12346'],
    ['12345', '12345'],
    ['smith, j.r.', 'smith, john', 'initials'],
    ['Jon_A_Snow', 'Jon-Snow', 'middle-name'],
    ['j.smith@example.org', 'john.smith@example.org', 'initials'],
    ['Will Usher 0001', 'William Usher 0001', 'initials'],
    ['Ian McDonald', 'Ian MacDonald', 'spelling'],
    ['J. The', 'Jan The', 'initials', 'author'],
    ['Dark Night', 'Dark Silent Night', undefined, 'movie'],
    ['The D Train (2015)', 'The Dressmaker (2015)'],
    ['Mother 1996', 'Mother Night 1996'],
    ['Portland Intl', 'Port Columbus Intl'],
    ['Acme Ltd', 'Acme Mining Ltd'],
    ['theleftcoaster.com', 'the-hamster.com'],
    ['java.awt.PeerFixer', 'java.awt.ScrollPane.PeerFixer'],
    ['java.regex.SliceA', 'java.regex.Slice'],
    ['j.smith', 'john.smith', 'initials'],
    ['Matrix, The (1999)', 'The Matrix (1999)', 'order', 'movie'],
  ]) {
    const names = [a, b, ...fillers].flatMap((label, node) => readName(node, label, type) ?? []);
    const found = [...likePairs(names)].flatMap(({ pairs }) => pairs);
    assert.deepEqual(found, expected ? [{ nodes: [0, 1], likeness: expected }] : [], `${a}, ${b}`);
  }
});

test('the overlap is the cosine of two steps from each node', () =>
  forGraphs({ runs: 15, maxNodes: 10 }, [], async (_, { edges, directed, ids }) => {
    const names = { [ids[0]]: 'Ann Lee', [ids[1]]: 'Lee Ann' };
    const given = model(
      edges.map(([a, b, w]) => [names[a] ?? a, names[b] ?? b, w]),
      directed,
    );
    const A = given.W.map((row, i) => row.map((w, j) => (directed ? w + given.W[j][i] : w)));
    const P = A.map((row) => row.map((w) => w / sum(row)));
    const twoSteps = (a, v) => sum(P.map((row, u) => (u === a ? 0 : P[a][u] * row[v])));
    const vector = (a) =>
      P.map((_, v) => (v < 2 ? 0 : (P[a][v] + twoSteps(a, v)) / Math.sqrt(sum(A[v]))));
    const [x, y] = ids.length > 1 ? [vector(0), vector(1)] : [[], []];
    const cosine = sum(x.map((_, v) => x[v] * y[v])) / Math.hypot(...x) / Math.hypot(...y) || 0;
    const { results } = await withGraph(given, (graph) => graph.duplicates());
    assert.equal(results.length, Number(cosine > 0));
    assert.ok(Math.abs((results[0]?.overlap ?? 0) - cosine) <= 1e-12);
  }));

const PAPERS = `title,authors
Random walks on graphs,Maria Keller;Tom Okafor;Lin Zhao
Walks and hitting times,Maria Keller;Tom Okafor
Commute times in graphs,M. Keller;Tom Okafor;Lin Zhao
Protein folding,Mark Keller;Ada Novak
Folding of membranes,Ada Novak;Paul Dubois;P. Dubois
`;

test('of two like names, the one with the same co-authors is the duplicate', async (t) => {
  const graph = await openGraph(PAPERS);
  t.after(() => graph.close());
  const { results } = await graph.duplicates();
  const [first, second] = results;
  assert.deepEqual(first.labels, ['Maria Keller', 'M. Keller']);
  assert.match(first.reason, /short for the other, and both are close to .*Tom Okafor/);
  assert.match(second.reason, /also occur together/);
  assert.equal(results.length, 2);

  const { undo } = await graph.edit({ merge: [first.nodes] });
  assert.deepEqual(
    (await graph.duplicates()).results.map(({ nodes }) => nodes),
    [second.nodes],
  );
  await graph.edit(undo);
  assert.deepEqual((await graph.duplicates()).results, results);
  await assert.rejects(graph.edit({ merge: [['Lin Zhao', 'Lin Zhao']] }), /one node already/);
  await assert.rejects(graph.edit({ merge: [['Lin Zhao', 'folding']] }), /different types/);
});

test('a merge moves every edge, and can be undone', () =>
  forGraphs({ runs: 15, maxNodes: 7 }, [], async (graph, { ids, W, directed }) => {
    if (ids.length < 3) return;
    // The third node goes to the second, and then both go to the first.
    const { undo, summary } = await graph.edit({
      merge: [
        [ids[1], ids[2]],
        [ids[0], ids[1]],
      ],
    });
    const expected = W.map((row) => row.map(() => 0));
    for (const [i, j] of W.flatMap((row, i) => row.map((_, j) => [i, j]))) {
      const [a, b] = [i, j].map((end) => (end < 3 ? 0 : end));
      if (W[i][j] > 0 && (a !== b || i === j)) {
        expected[a][b] = summary.weighted ? expected[a][b] + W[i][j] : 1;
      }
    }
    /** Removing every edge tells their weights, and a second edit puts them back. */
    const assertWeights = async (matrix) => {
      const remove = matrix.flatMap((row, i) =>
        row.flatMap((w, j) => (w > 0 && (directed || i <= j) ? [[ids[i], ids[j]]] : [])),
      );
      const removal = await graph.edit({ remove });
      assert.equal(removal.summary.edges, 0);
      for (const [a, b, weight = 1] of removal.undo.add) {
        assert.ok(Math.abs(weight / matrix[ids.indexOf(a)][ids.indexOf(b)] - 1) < 1e-12);
      }
      await graph.edit(removal.undo);
    };
    await assertWeights(expected);
    await graph.edit(undo);
    await assertWeights(W);
  }));

test('the commands print both lists', () => {
  assert.match(
    nearwalk(['duplicates', '-'], PAPERS).stdout,
    /1 +0\.\d+ +Maria Keller += +M\. Keller/,
  );
  const bridged = 'a b\nb c\nc a\nx y\ny z\nz x\na x\n';
  const { stdout } = nearwalk(['unusual-links', '-', '-k', '1', '--csv'], bridged);
  assert.match(stdout, /\n1,(a,x,a,x|x,a,x,a),20,3,3,0,0\s*$/);
});
