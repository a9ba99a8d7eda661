import assert from 'node:assert/strict';
import { test } from 'node:test';
import { read, stepChance } from './support.mjs';

const SNAP = '# Directed graph (each unordered pair of nodes is saved once): x.txt\n';

const directions = [
  ['a plain list', 'a b\nb a\nb c\n', {}, false, 2, 'undirected'],
  ['a SNAP comment', `${SNAP}a b\nb a\nb c\n`, {}, true, 3, 'directed'],
  ['KONECT asym', '% asym unweighted\n1 2\n', {}, true, 1, 'directed'],
  ['a mirrored list', `${SNAP}a b\nb a\nc c\n`, {}, false, 2, 'mirrored'],
  ['reverses of another weight', `${SNAP}a b 1\nb a 2\n`, {}, true, 2, 'directed'],
  [
    'a mixed Type column',
    'Source,Target,Type\na,b,Directed\nb,c,Undirected\nc,c,Undirected\n',
    {},
    true,
    4,
    'directed',
  ],
  ['an undirected Type column', 'Source,Target,Type\na,b,Undirected\n', {}, false, 1, 'undirected'],
  ['the option, over a mirror', 'a b\nb a\n', { directed: true }, true, 2, 'separator'],
  ['the option, over a comment', `${SNAP}a b\n`, { directed: false }, false, 1, 'separator'],
];

for (const [name, text, options, directed, edges, note] of directions) {
  test(`direction from ${name}`, async () => {
    const graph = await read(text, options);
    assert.deepEqual([graph.directed, graph.edges, note in graph.notes], [directed, edges, true]);
  });
}

const chances = [
  ['repeats without weights merge', 'a b\nb a\na c\n', {}, 1 / 2],
  ['or are counted on request', 'a b\nb a\na c\n', { repeats: 'sum' }, 2 / 3],
  ['weighted repeats add', 'a b 1\nb a 2\na c 1\n', {}, 3 / 4],
  ['a mirrored list counts each edge once', 'a b 3\nb a 3\na a 1\n', {}, 3 / 4],
  ['a list that is nearly mirrored adds', 'a b 3\nb a 2\na a 5\n', {}, 1 / 2],
  ['a missing weight is 1', 'a b 3\na c\n', {}, 3 / 4],
  ['decimal commas', 'a;b;1,5\na;c;0,5\n', {}, 3 / 4],
  ['exponents', 'a b 3E-40\na c .1e-39\n', {}, 3 / 4],
  ['the weight is found by name', 'from,to,id,Count\na,b,1,3\na,c,9,1\n', {}, 3 / 4],
  ['KONECT unweighted', '% sym unweighted\na b 3\na c 1\n', {}, 1 / 2],
  [
    'edges as values',
    [
      ['a', 'c'],
      ['a', 'b', 3],
    ],
    {},
    3 / 4,
  ],
];

for (const [name, source, options, chance] of chances) {
  test(name, async () => {
    assert.ok(Math.abs((await stepChance(source, options, 'a', 'b')) - chance) < 1e-12);
  });
}

test('the notes count repeats, also among mixed directions', async () => {
  const { notes } = await read('from,to,type\na,b,directed\na,b,undirected\nb,c,directed\n');
  assert.match(notes.repeats.message, /Merged 1 repeat /);
});

test('a weight of 0 keeps the nodes and drops the edge', async () => {
  const graph = await read('a b 2\nb c 0\n');
  assert.deepEqual(graph.degrees, { a: 1, b: 1, c: 0 });
  assert.equal(graph.notes['zero-weights'].line, 2);
  assert.equal((await read('a b 0\n')).edges, 0);
});

test('two modes stay apart when their ids collide', async () => {
  const konect = await read('% bip unweighted\n1 1\n1 2\n');
  assert.deepEqual(konect.degrees, { 'left:1': 2, 'right:1': 1, 'right:2': 1 });
  const ratings = 'userId,movieId,rating\n1,1,4\n1,2,3\n';
  assert.deepEqual((await read(ratings)).types, ['user', 'movie']);
  assert.equal((await read(ratings, { twoMode: false })).nodes, 2);
  assert.equal((await read([[1, 1]], { twoMode: true })).nodes, 2);
  assert.equal((await read('user_id,friend_id\n1,2\n2,3\n')).nodes, 3);
});

test('the first node to ask about is well connected, and no hub', async () => {
  const spokes = Array.from({ length: 500 }, (_, at) => ['hub', at]);
  const graph = await read([...spokes, ...spokes.slice(0, 99).map(([, at]) => [at, at + 1])]);
  assert.equal(graph.degrees[graph.start], 3);
});
