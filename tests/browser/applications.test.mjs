import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { startServer } from '../support/cli.mjs';
import {
  answered,
  drop,
  eventually,
  NO_GRAPH,
  open,
  openSample,
  showView,
  useBrowser,
} from './driver.mjs';

const visit = useBrowser();

const show = (page, view) => page.getByRole('button', { name: view, exact: true }).click();
const outcome = (page, text) => page.locator('.outcome').getByText(text).waitFor();
const titles = (page) => page.locator('.find-title').allTextContents();

test('marks by key, by click and from a table colour the picture, and download', async (t) => {
  const page = await visit(t);
  assert.equal(await page.getByRole('button', { name: 'WordNet' }).count(), 0);
  await open(page, 'path.txt', 'a b\nb c\nc d\nd e\ne f\nx y\n');
  await showView(page, 'Labels');
  await page.getByRole('combobox', { name: 'Find a node to mark' }).fill('a');
  await page.keyboard.press('Enter');
  await outcome(page, 'Labelled 5 nodes');
  await answered(page);

  // The list rings a node in the picture, which shows where to click.
  await page.getByRole('radio', { name: 'Mark with B' }).check();
  await page.getByRole('button', { name: 'Mark f as B' }).focus();
  const { x, y, width } = await page.locator('.picture-ring').boundingBox();
  await page.mouse.click(x + width / 2, y + width / 2);
  await outcome(page, /Labelled 4 nodes/);
  const colours = await page.$$eval('.picture-figure .glyph-filled', (all) =>
    all.map(({ style }) => style.getPropertyValue('--paint').match(/\d/)[0]).sort(),
  );
  assert.deepEqual(colours, ['1', '1', '2', '2']);

  const buffer = Buffer.from('id,label\na,=spam\nf,ham\ny,ham\n');
  await page
    .locator('.label-files input')
    .setInputFiles({ name: 'l.csv', mimeType: 'text/csv', buffer });
  await outcome(page, 'None is left out');
  const [saved] = await Promise.all([page.waitForEvent('download'), show(page, 'Download CSV')]);
  const csv = await readFile(await saved.path(), 'utf8');
  assert.match(csv, /^b,'=spam,0\.\d+,false,b\r$/m);
  assert.match(csv, /^x,ham,1,false,x\r$/m);
});

test('a recommendation shows the paths that explain it', async (t) => {
  const page = await visit(t);
  await openSample(page, 'Recipes');
  await outcome(page, 'new to this dish');
  const [first, second] = await titles(page);
  assert.equal(first, 'tomato');
  await page.getByRole('button', { name: second, exact: true }).click();
  await page.getByRole('heading', { name: `Why ${second}?` }).waitFor();
  assert.match(await page.locator('.paths-owned').first().textContent(), /^\d+% \w+/);

  await show(page, 'Share');
  const csv = page.locator('.menu').getByText('CSV');
  const [saved] = await Promise.all([page.waitForEvent('download'), csv.click()]);
  assert.match(await readFile(await saved.path(), 'utf8'), /,1,[^,]+,tomato,/);

  await show(page, 'Share');
  const [picture] = await Promise.all([page.waitForEvent('download'), show(page, 'Picture SVG')]);
  const svg = await readFile(await picture.path(), 'utf8');
  for (const title of await titles(page)) assert.ok(svg.includes(`>${title}<`), title);
  assert.match(svg, /rotate\(45\)/, 'the query is a diamond');
  assert.ok(svg.split('<rect').length > 2 * (await page.locator('.paths li').count()), 'dots');
});

test('a dropped table of papers is searched, and unknown words are named', async (t) => {
  const page = await visit(t, NO_GRAPH);
  await drop(page, 'p.csv', 'Title,Authors\nRandom walks,Ann;Bo\nShort paths,Bo\nOld maps,Cy\n');
  const box = page.getByRole('searchbox', { name: 'Words or authors' });
  // The view puts a first word in the box, which must not land in the middle of the typing.
  await eventually(async () => assert.notEqual(await box.inputValue(), ''));
  await box.fill('walk zebra');
  await page.getByText('matches: “zebra”').waitFor();
  assert.deepEqual(await titles(page), ['Random walks', 'Short paths']);
  await page.getByRole('searchbox').fill('ann');
  await page.getByText('Author: Ann.').waitFor();

  await openSample(page, 'Papers');
  await page.locator('.graph-line').getByText('Papers').first().waitFor();
  await showView(page, 'Best measure');
  await page.getByLabel('Task').selectOption('words');
  const chosen = 'Truncated commute time, horizon 3';
  await page.getByLabel('Measures to compare').selectOption(chosen);
  await page.waitForSelector('.evaluate:has(.finding[data-phase=done]) [data-stale=false] table');
  await page.locator('.comparison').getByRole('button', { name: chosen }).click();
  await box.waitFor();
  await answered(page);
  const measure = page.getByLabel('Measure', { exact: true }).locator(':checked');
  assert.equal(await measure.textContent(), chosen);
});

test('the served page offers WordNet, and fetches it only when asked', async (t) => {
  const address = await startServer(t);
  const page = await (await visit(t, NO_GRAPH)).context().browser().newPage();
  t.after(() => page.close());
  const fetched = [];
  page.on('request', (request) => request.url().endsWith('.gz') && fetched.push(request.url()));
  await page.goto(address.href);
  await answered(page);
  // The second visit goes through the service worker.
  await page.evaluate(() => navigator.serviceWorker.ready);
  await page.reload();
  await answered(page);
  assert.equal(fetched.length, 0);
  await openSample(page, 'WordNet');
  await answered(page, 'near');
  assert.equal(fetched.length, 2);
});
