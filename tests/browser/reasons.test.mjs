/** The first answer to a dropped file, the reason for each result, and the nodes' attributes. */
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import {
  answered,
  ask,
  eventually,
  open,
  readPicture,
  readTable,
  search,
  showView,
  spotOf,
  useBrowser,
  violations,
} from './driver.mjs';

const visit = useBrowser();

const listed = async (page) => (await readTable(page)).map(({ node }) => node);
const expectList = (page, nodes) =>
  eventually(async () => assert.deepEqual((await listed(page)).sort(), nodes));
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const row = (page, node) => page.locator(`.ranking tr[data-node="${node}"] button`);

test('the page opens on names with a boundary, and a hub gets friends before leaves', async (t) => {
  const page = await visit(t);
  assert.ok((await listed(page)).includes('watermelon'));
  const marks = await readPicture(page);
  const rim = marks.filter(({ role }) => role === 'boundary').map(({ distance }) => distance);
  const inside = marks.filter(({ role }) => role !== 'boundary').map(({ distance }) => distance);
  assert.ok(rim.length > 5 && Math.min(...rim) > Math.max(...inside));

  const leaves = Array.from({ length: 12 }, (_, leaf) => `hub leaf${leaf} 1\n`).join('');
  await open(page, 'hub.txt', `${leaves}hub ann 6\nhub bob 5\nann far 40\nbob far 40\n`);
  await ask(page, 'hub');
  assert.deepEqual((await listed(page)).slice(0, 2), ['ann', 'bob']);
  await press(page, 'Shortest round trip?');
  await page.locator('.list-warning').getByText('Ask what is related').waitFor();
  assert.match(await page.textContent('.list-warning'), /of these 10 have only one edge/);
  assert.equal(await page.locator('td.ranking-rank').first().textContent(), '=1');

  await press(page, 'Ask what is related');
  await eventually(async () => assert.equal((await listed(page))[0], 'ann'));
  await page.getByRole('slider', { name: 'From popular to niche' }).press('End');
  await eventually(async () => assert.match((await listed(page))[0], /^leaf/));
});

test('a tap pins a card with the shares, and leads on to a comparison', async (t) => {
  const phone = { viewport: { width: 390, height: 844 }, hasTouch: true };
  const page = await visit(t, '#sample=karate&measure=resistance', phone);
  // One edge beside two: two thirds of the current takes the direct tie.
  await open(page, 'kite.txt', 'a b\na c\nc b\nb d\n');
  await ask(page, 'a');
  await page.locator('.picture').scrollIntoViewIfNeeded();
  await page.touchscreen.tap(...(await spotOf(page, 'b')));
  const card = page.getByRole('region', { name: 'About b' });
  await card.getByText('A direct tie carries 67%; the rest goes through c.').waitFor();
  const notes = await page.locator('.picture-highlight .picture-label').allTextContents();
  assert.deepEqual(notes.sort(), ['33%', '67% direct', 'a', 'b', 'c']);
  const box = await card.boundingBox();
  assert.ok(box.y > 0 && box.y + box.height <= 844);
  assert.deepEqual(await violations(page), []);

  await card.getByRole('button', { name: 'Add to query' }).tap();
  await answered(page, 'a and b');
  await press(page, 'Remove b');
  await answered(page, 'a');
  await row(page, 'd').tap();
  await page.locator('.reason-card').getByRole('button', { name: 'Compare' }).tap();
  await eventually(async () =>
    assert.deepEqual(await page.locator('.facts dd').allTextContents(), ['2', '1', '3', '=2']),
  );
});

test('a pair beyond the horizon says so, and gives no time', async (t) => {
  const page = await visit(t, '#sample=karate&view=pair&node=17&target=27&horizon=3');
  await page.locator('.facts').getByText('5 hops apart, too far').waitFor();
  assert.equal(await page.textContent('.verdict'), 'Beyond the horizon');
  assert.doesNotMatch(await page.textContent('.outcome'), /certain|steps/);
});

const FILMS = `id,code,genres,year,page
a,A1,Comedy,1990,https://example.org/a
b,B2,Comedy|Drama,2000,see doi:10.1000/182.
c,C3,Drama,2010,javascript:alert(1)
d,D4,Horror|Drama,2020,
e,E5,Comedy|Horror,2030,
`;

test('attributes colour, filter, name, fill columns and are exported', async (t) => {
  const page = await visit(t, '#sample=karate');
  const file = (name, text) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles([
      file('edges.csv', 'source,target\na,b\nb,c\nc,d\nd,e\n'),
      file('nodes.csv', FILMS),
    ]);
  await page.getByText('5 nodes and 4 edges').waitFor();
  await ask(page, 'a');

  await row(page, 'b').click();
  const link = page.locator('.reason-card a');
  assert.equal(await link.getAttribute('href'), 'https://doi.org/10.1000/182');
  await row(page, 'c').click();
  await page.locator('.reason-card').getByText('javascript:alert(1)').waitFor();
  assert.equal(await link.count(), 0);
  await page.keyboard.press('Escape');
  assert.equal(await page.locator('tr[data-node=c] button:focus').count(), 1);

  await press(page, 'Names and colours');
  await page.getByLabel('Colour by').selectOption('genres');
  await page.getByLabel('Name by').selectOption('code');
  await page.getByRole('checkbox', { name: 'year' }).check();
  await press(page, 'Drama');
  await expectList(page, ['b', 'c', 'd']);
  await answered(page, 'A1');

  await page.getByRole('button', { name: /^Filters/ }).click();
  await page.getByLabel('Filter by').selectOption('year');
  await page.getByRole('spinbutton', { name: 'From' }).fill('2005');
  await page.keyboard.press('Enter');
  await expectList(page, ['c', 'd']);
  await answered(page);
  assert.deepEqual(await violations(page), []);

  await press(page, 'Share');
  const [saved] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Results CSV' }).click(),
  ]);
  const [header, first] = (await readFile(await saved.path(), 'utf8')).split('\r\n');
  assert.match(header, /rank,node,label,.*,year$/);
  assert.match(first, /^1,c,C3,.*,affinity,certain,true,2010$/);

  await press(page, 'Share');
  const [picture] = await Promise.all([page.waitForEvent('download'), press(page, 'Picture SVG')]);
  const words = (await readFile(await picture.path(), 'utf8')).replace(/(<[^>]*>)+/g, ' ');
  assert.match(words, /Only nodes with genres: Drama; year: 2005 or more\./);

  await page.locator('.condition', { hasText: 'Drama' }).click();
  await expectList(page, ['c', 'd', 'e']);

  await showView(page, 'Compare two nodes');
  await page.locator('.facts').getByText('goes through B2. Shared: B2.').waitFor();
  await showView(page, 'Unusual links');
  await eventually(async () => {
    assert.deepEqual(await page.locator('.find-rank').allTextContents(), ['=1', '=1']);
    const named = await page.locator('.find-title, .picture-label').allTextContents();
    assert.match(named.join(' '), /^([A-E]\d( – | |$)){8}$/);
  });
});

test('two-mode data lists the query’s own kind, and a new graph clears the search', async (t) => {
  const page = await visit(t, '#sample=karate');
  const box = page.getByRole('combobox', { name: 'Find a node' });
  await box.click();
  assert.equal(await page.getByRole('listbox').locator('bdi').first().textContent(), '34');
  await box.fill('left over');
  await open(page, 'likes.csv', 'user,item\nann,tea\nann,jam\nbob,tea\nbob,rye\n');
  assert.equal(await box.inputValue(), '');

  await search(page, 'Find a node', 'tea');
  await expectList(page, ['item:jam', 'item:rye']);
  await search(page, 'Find a node', 'ann');
  await expectList(page, ['user:bob']);
  await press(page, 'both');
  await expectList(page, ['item:jam', 'item:rye', 'item:tea', 'user:bob']);

  // Compare suggests and ranks among the kind that Nearest lists.
  await press(page, 'item');
  await expectList(page, ['item:jam', 'item:rye', 'item:tea']);
  await showView(page, 'Compare two nodes');
  await page.getByRole('heading', { name: /^From (user:)?ann to (item:)?rye$/ }).waitFor();
  await eventually(async () =>
    assert.deepEqual(await page.locator('.facts dd').allTextContents(), ['3', '0', '3', '2']),
  );

  // Recommend opens on a user, and answers for an item only when asked to.
  await search(page, 'From', 'jam');
  await showView(page, 'Recommend');
  await page.getByRole('heading', { name: /^Next for (user:)?ann$/ }).waitFor();
  await page.getByRole('heading', { name: /^Why (item:)?rye/ }).waitFor();
  await search(page, 'Find a node', 'jam');
  await page.getByRole('heading', { name: /^Why (user:)?bob/ }).waitFor();
});
