import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openGraph } from 'nearwalk';

const names = [
  'Harbour, The (1999)',
  'Harbour Reopened, The (2003)',
  'Tales of the Harbour Master',
  'Ingrid-Sørlie',
  'José Muñoz',
  'Marguerite_Okafor',
  'route 1204',
];

test('find takes words in any order, ignores accents and forgives a typo', async (t) => {
  const graph = await openGraph(names.map((name) => [name, 'x']));
  t.after(() => graph.close());
  const found = async (text) => (await graph.find(text)).map(({ node }) => names.indexOf(node));
  assert.equal((await found('The Harbour'))[0], 0);
  assert.deepEqual((await found('The Harbour')).sort(), [0, 1, 2]);
  assert.deepEqual(await found('sorlie ingrid'), [3]);
  assert.deepEqual(await found('munoz, jo'), [4]);
  for (const typo of ['margerite', 'narguerite', 'marguerrite', 'marugerite', 'okafro marguerit']) {
    assert.deepEqual(await found(typo), [5], typo);
  }
  assert.deepEqual(await found('route 1205'), [], 'a number is no typo of another');
  assert.deepEqual(await found('harbour harbour'), []);
  assert.deepEqual(await found('((('), []);
  await assert.rejects(graph.nearest('Sorlie Ingird'), { suggestions: [names[3]] });
});

test('an id of two-mode data is found without its prefix, and the user first', async (t) => {
  const busier = Array.from({ length: 30 }, (_, at) => `${70 + (at % 10)},${at % 3 ? at : 7}`);
  const graph = await openGraph(['userId,movieId', '7,1', ...busier].join('\n'));
  t.after(() => graph.close());
  const found = await graph.find(' 7', { limit: 2 });
  assert.deepEqual(
    found.map(({ node }) => node),
    ['user:7', 'movie:7'],
  );
});
