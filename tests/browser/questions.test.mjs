/** Sets, filters, the other measures and edits, in the view of the nearest nodes. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  answered,
  ask,
  eventually,
  grid,
  NO_GRAPH,
  open,
  readTable,
  search,
  setNumber,
  showProof,
  spotOf,
  useBrowser,
  violations,
} from './driver.mjs';

const visit = useBrowser();

const listed = async (page) => (await readTable(page)).map(({ node }) => node);
const expectList = (page, nodes) =>
  eventually(async () => assert.deepEqual((await listed(page)).sort(), nodes));
const choose = (page, measure) => page.getByLabel('Measure', { exact: true }).selectOption(measure);

test('several nodes make one query, and their weights tip it', async (t) => {
  const page = await visit(t, '#sample=karate&measure=pagerank&k=1');
  await open(page, 'path.txt', 'a b\nb c\nc d\nd e\ne f\nf g\n');
  await ask(page, 'a');
  await search(page, 'Find a node', 'g', 'Shift+Enter');
  await answered(page, 'a and g');
  await setNumber(page, 'Weight of g', 3);
  await expectList(page, ['f']);
  await setNumber(page, 'Weight of a', 9);
  await expectList(page, ['b']);

  await answered(page);
  await page.keyboard.down('Shift');
  await page.mouse.click(...(await spotOf(page, 'd')));
  await page.keyboard.up('Shift');
  await answered(page, 'a and 2 more');
  await page.getByText('Filters').click();
  assert.deepEqual(await violations(page), []);

  await page.getByRole('button', { name: 'Remove a' }).click();
  await choose(page, 'jaccard');
  await page.getByRole('button', { name: 'Keep the first node' }).click();
  await answered(page, 'g');
  await expectList(page, ['e']);
});

test('a range and new links narrow the list, and its shape is counted', async (t) => {
  const page = await visit(t, '#sample=karate&measure=hops');
  await open(page, 'grid.txt', grid(9));
  await ask(page, '0_0');
  await page.getByText('Filters').click();
  await setNumber(page, 'Within', 4);
  await page.getByText('14 in range').waitFor();
  await answered(page);
  await showProof(page);
  const rings = await page.$$eval('.shape tbody tr', (rows) =>
    rows.slice(0, 4).map((row) => [...row.cells].map((cell) => Number(cell.textContent))),
  );
  assert.deepEqual(
    rings,
    [1, 2, 3, 4].map((hops) => [hops, hops + 1, hops + 1]),
  );

  // Another question opens on the first page.
  await setNumber(page, 'Within', 16);
  await page.getByRole('button', { name: 'Farther' }).click();
  await page.getByText('Page 2 of 2').waitFor();
  await setNumber(page, 'Within', 15);
  await page.getByText('79 in range').waitFor();
  await page.getByText('Page 1 of 2').waitFor();

  await setNumber(page, 'Within', 1);
  await page.getByLabel('Suggest new links').check();
  await page.getByText('left out by “Suggest new links”.').waitFor();
  await page.getByRole('button', { name: 'Lift this filter' }).press('Enter');
  await expectList(page, ['0_1', '1_0']);

  await setNumber(page, 'Within', 2);
  await page.getByLabel('Suggest new links').check();
  await expectList(page, ['0_2', '1_1', '2_0']);
  await choose(page, 'common-neighbors');
  await eventually(async () =>
    assert.deepEqual(
      (await readTable(page)).map(({ score }) => score),
      [2, 1, 1],
    ),
  );
});

test('a graph with types can list one of them', async (t) => {
  const page = await visit(t, NO_GRAPH);
  await open(page, 'likes.csv', 'user,item\nann,tea\nann,jam\nbob,tea\nbob,rye\n');
  await search(page, 'Find a node', 'ann');
  await page.getByText('Filters').click();
  const chosen = page.getByLabel('Type of node').locator(':checked');
  assert.equal(await chosen.textContent(), 'The query’s own');
  await page.getByLabel('Type of node').selectOption('user');
  await expectList(page, ['user:bob']);
});

test('a refused measure or alpha comes with a way out', async (t) => {
  const page = await visit(t, '#sample=flights');
  await choose(page, 'resistance');
  await page.getByRole('button', { name: /^Use directed/ }).click();
  await page.getByText(/Top 10 certain/).waitFor();
  await choose(page, 'resistance');
  await page.getByRole('button', { name: 'Read it as undirected' }).click();
  await page.getByText('read as undirected').waitFor();
  await answered(page);
  assert.equal((await readTable(page)).length, 10);

  // The largest eigenvalue of a triangle is 2, and its Katz scores are α / (1 − α − 2α²).
  await open(page, 'triangle.txt', 'a b\nb c\nc a\n');
  await choose(page, 'katz');
  await page.getByText('Expert options').click();
  await page.getByLabel('Alpha').fill('0.6');
  await page.keyboard.press('Enter');
  assert.match(await page.getByRole('alert').textContent(), /only below 0\.(5000|4999)/);
  await page.getByLabel('Alpha').fill('easy');
  await page.keyboard.press('Enter');
  await answered(page);
  const [{ lower, upper }] = await readTable(page);
  const truth = 1 / 30 / (1 - 1 / 30 - 2 / 900);
  assert.ok(lower <= truth && truth <= upper && upper < 1.02 * lower);
});

test('edges are added and cut by pointer and by name, and undone', async (t) => {
  const page = await visit(t, '#sample=karate&measure=hops&k=2');
  await open(page, 'path.txt', 'a b\nb c\nc d\nd e\n');
  await ask(page, 'a');
  await page.getByRole('button', { name: 'Edit edges' }).click();
  await search(page, 'Edge from', 'a');
  await search(page, 'Edge to', 'e');
  await page.getByRole('button', { name: 'Cut', exact: true }).press('Enter');
  await page.locator('.edit-bar').getByText('there is none').waitFor();

  await search(page, 'Edge from', 'a');
  await search(page, 'Edge to', 'e');
  await page.getByRole('button', { name: 'Add', exact: true }).press('Enter');
  await expectList(page, ['b', 'e']);
  await page.locator('tr[data-node=e]').getByText('new').waitFor();
  await page.getByText('5 nodes and 5 edges').waitFor();
  await answered(page);
  assert.deepEqual(await violations(page), []);

  const [a, b] = [await spotOf(page, 'a'), await spotOf(page, 'b')];
  await page.mouse.click((a[0] + b[0]) / 2, (a[1] + b[1]) / 2);
  await expectList(page, ['d', 'e']);
  await answered(page);
  // It was tied for the first place, and so has not moved.
  await page.locator('tr[data-node=d]').getByText('new').waitFor();
  assert.equal(await page.locator('tr[data-node=e] .ranking-move').count(), 0);
  for (const node of ['e', 'a']) await page.mouse.click(...(await spotOf(page, node)));
  await page.getByText('No node is in reach.').waitFor();

  await page.getByRole('button', { name: 'Undo', exact: true }).click();
  await expectList(page, ['d', 'e']);
  await page.getByRole('button', { name: 'Undo all' }).click();
  await expectList(page, ['b', 'c']);
  await page.getByText('5 nodes and 4 edges').waitFor();
});

test('a directed graph does not inherit a measure that it must refuse', async (t) => {
  const page = await visit(t, '#sample=karate&measure=resistance');
  await open(page, 'arcs.dot', 'digraph { a -> b -> c -> a }');
  assert.equal((await readTable(page)).length, 2);
});
