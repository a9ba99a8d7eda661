import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openGraph, toCsv } from 'nearwalk';
import { onReusedThread } from '../support/reused-threads.mjs';

const TABLE = `id,title,authors,references,abstract
a,Random Walks on Graphs,Ann;Bo,,Ignored prose
b,The graphs of a Café,Bo,a;elsewhere,
c,Walks and more walks,Cy and Bo,a;b,
`;

async function open(t, source, options) {
  const graph = await onReusedThread(openGraph, source, options);
  t.after(() => graph.close());
  return graph;
}

async function arcsOf(graph, node) {
  const { trace } = await graph.nearest(node, { k: 100, tolerance: 0, trace: true });
  const { nodes, edges } = trace.picture;
  const arcs = edges.map((e) => [`${nodes[e.source].node} ${nodes[e.target].node}`, e.weight]);
  return Object.fromEntries(arcs.map(([ends, weight]) => [ends, Number(weight.toFixed(9))]));
}

test('a table of papers gets the weights, stop words and leaf loops of the thesis', async (t) => {
  const graph = await open(t, TABLE);
  const { format, directed, types, notes, edges } = graph.summary;
  assert.deepEqual([format, directed, types], ['papers', true, ['paper', 'word', 'author']]);
  assert.match(notes.find(({ code }) => code === 'papers').message, /3 papers.*4 words.*3 authors/);
  assert.ok(notes.some(({ code }) => code === 'unknown-citations'));

  const both = (a, b, there, back = there) => ({ [`${a} ${b}`]: there, [`${b} ${a}`]: back });
  const expected = {
    ...both('paper:a', 'word:random', 0.5, 1),
    ...both('paper:a', 'word:walks', 0.25, 1),
    ...both('paper:a', 'word:graphs', 0.25, 1),
    ...both('paper:b', 'word:graphs', 0.333333333, 1),
    ...both('paper:b', 'word:cafe', 0.666666667, 1),
    ...both('paper:c', 'word:walks', 1),
    ...both('paper:a', 'author:Ann', 5),
    ...both('paper:a', 'author:Bo', 5),
    ...both('paper:b', 'author:Bo', 10),
    ...both('paper:c', 'author:Bo', 5),
    ...both('paper:c', 'author:Cy', 5),
    ...both('paper:b', 'paper:a', 10, 1),
    ...both('paper:c', 'paper:a', 5, 0.5),
    ...both('paper:c', 'paper:b', 5, 0.5),
  };
  const loops = { 'word:random': 10, 'word:cafe': 10, 'author:Ann': 50, 'author:Cy': 50 };
  for (const [leaf, weight] of Object.entries(loops)) expected[`${leaf} ${leaf}`] = weight;
  assert.deepEqual(await arcsOf(graph, 'paper:a'), expected);
  assert.equal(edges, Object.keys(expected).length);
});

test('a word in more than 1,000 titles is cut', async (t) => {
  const rows = Array.from({ length: 1001 }, (_, i) => `Every ${i ? 'usual' : ''} t${i},A${i % 9}`);
  const graph = await open(t, ['Title,Authors', ...rows].join('\n'));
  const { terms, unknown } = await graph.search('every usual');
  assert.deepEqual([terms.map(({ text }) => text), unknown], [['usual'], ['every']]);
  assert.ok(graph.summary.notes.some(({ code }) => code === 'common-words'));
});

test('names are parted by semicolons, "and" or commas, but not within "Surname, Given"', async (t) => {
  const lists = ['Aa, Bb; Cc, Dd', 'Ii Jj, Ee Ff and Gg X. van Hh', 'Kk, L. M.'];
  const graph = await open(t, toCsv(lists.map((authors, i) => ({ title: `w${i}`, authors }))));
  const authorsOf = async (text) => (await graph.search(text)).results[0].authors;
  assert.deepEqual(await authorsOf('bb aa'), ['Aa, Bb', 'Cc, Dd']);
  assert.deepEqual(await authorsOf('hh'), ['Ii Jj', 'Ee Ff', 'Gg X. van Hh']);
  for (const name of ['van Hh', 'Gg van Hh', 'Hh, Gg']) {
    const { terms, unknown } = await graph.search(name);
    assert.deepEqual([terms.length, unknown], [1, []], name);
  }
  assert.deepEqual(await authorsOf('w2'), ['Kk, L. M.']);
});

test('a search is the ranking of papers from its terms, and reports the other words', async (t) => {
  const graph = await open(t, TABLE);
  const answer = await graph.search('the CAFÉS of zebras, ann', { tolerance: 0 });
  assert.deepEqual([answer.unknown, answer.ignored], [['zebras'], ['the', 'of']]);
  const options = { measure: answer.measure, type: 'paper', tolerance: 0 };
  const { results } = await graph.nearest(['word:cafe', 'author:Ann'], options);
  assert.equal(results.length, 3);
  for (const [at, { node, score }] of results.entries()) {
    assert.equal(answer.results[at].node, node);
    assert.ok(Math.abs(answer.results[at].score - score) < 1e-9);
  }
  assert.deepEqual(answer.results.find(({ node }) => node === 'paper:b').matches, ['CAFÉS']);
  assert.deepEqual((await graph.search('zebras')).results, []);
  assert.equal((await graph.search('walk', { type: 'author' })).results[0].node, 'author:Bo');
});

test('what is not a table of papers says so, and options can overrule the guess', async (t) => {
  await assert.rejects(openGraph('a,b\nc,d\n', { format: 'papers' }), /"title" and "authors"/);
  await assert.rejects(openGraph('title,authors\n'), { code: 'empty-input' });
  const edges = await open(t, 'title,author\nx,y\n', { format: 'delimited', header: true });
  assert.equal(edges.summary.edges, 1);
  await assert.rejects(edges.search('x'), /graph of papers/);
  await assert.rejects(edges.evaluate({ task: 'words' }), { code: 'bad-option' });
});

/** Six fields of research, each with its own words and authors. */
const library = () =>
  Array.from({ length: 90 }, (_, i) => {
    const pick = (prefix, picks) => picks.map((pick) => `${prefix}${i % 6}x${pick}`);
    const [title, authors] = [pick('w', [i % 7, i % 11, i % 13]), pick('A', [i % 5, 5 + (i % 7)])];
    return { id: `p${i}`, title: title.join(' '), authors: authors.join(';') };
  });

for (const [task, column, extra] of [
  ['words', 'title', ' w0x1 w3x12 novel'],
  ['authors', 'authors', ';A0x1;Novel'],
]) {
  test(`the task "${task}" finds papers, and what it hides changes no other score`, async (t) => {
    const run = async (rows) => {
      const graph = await open(t, toCsv(rows));
      const options = { task, measures: ['truncated-commute'], holdOut: 0.15, details: true };
      const { measures } = await graph.evaluate(options);
      return measures;
    };
    const [measure, , random] = await run(library());
    assert.ok(
      measure.trials.length > 10 && measure.recall > 3 * random.recall,
      `${measure.recall}`,
    );

    // All but the first few hidden papers now have other links: new frequencies, new leaves.
    const changed = measure.trials.slice(4).map(({ targets }) => targets[0]);
    const edit = (row) =>
      changed.includes(`paper:${row.id}`) ? { ...row, [column]: row[column] + extra } : row;
    const [again] = await run(library().map(edit));
    const resultsOf = ({ trials }) => trials.slice(0, 4).map(({ results }) => results);
    assert.deepEqual(resultsOf(again), resultsOf(measure));
  });
}

test('a search suggests the words that go with its terms, and not those that all papers have', async (t) => {
  const rows = [
    ['Study of volume rendering', 'Ann Lee'],
    ['Study of fast volume rendering', 'Ann Lee'],
    ['Study of volume clipping and rendering', 'Bo Chen'],
    ['Study of graph layout', 'Cy Diaz'],
    ['Study of fast graph layout', 'Cy Diaz'],
  ];
  const graph = await open(t, toCsv(rows.map(([title, authors]) => ({ title, authors }))));
  const words = async (text) => (await graph.search(text)).suggestions.map(({ label }) => label);
  assert.deepEqual(await words('volume'), ['rendering']);
  assert.deepEqual((await words('Cy Diaz')).sort(), ['graph', 'layout']);
  assert.deepEqual(await words('nothing'), []);
});
