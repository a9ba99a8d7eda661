/** The views that compare two nodes, and two measures. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  answered,
  eventually,
  grid,
  open,
  search,
  setNumber,
  showView,
  useBrowser,
  violations,
} from './driver.mjs';

const visit = useBrowser();

const scoreOf = (page, measure) => page.textContent(`.scores [data-measure="${measure}"] td`);
const expectScore = (page, measure, value) =>
  eventually(async () => assert.equal(Number(await scoreOf(page, measure)), value));

async function comparePair(page, from, to) {
  await search(page, 'From', from);
  await search(page, 'To', to);
  await answered(page, to);
}

test('a pair has its current drawn and every measure listed, or is not connected', async (t) => {
  const page = await visit(t, '#sample=karate&view=pair&measure=resistance');
  // Two edges beside three: a resistance of 6/5, with 3/5 of the current on the short side.
  await open(page, 'ring.txt', 'a m\nm z\na p\np q\nq z\nx y\n');
  await showView(page, 'Compare two nodes');
  await comparePair(page, 'a', 'z');
  assert.equal(await page.textContent('.verdict b'), '1.200');
  const strengths = await page.$$eval('.pair-current .picture-edge', (edges) =>
    edges.map((edge) => (((edge.getAttribute('stroke-width') - 0.7) / 4) ** 2).toFixed(2)).sort(),
  );
  assert.deepEqual(strengths, ['0.67', '0.67', '0.67', '1.00', '1.00']);
  for (const [measure, value] of Object.entries({ commute: 12, hitting: 6, hops: 2 })) {
    await expectScore(page, measure, value);
  }

  await page.getByRole('button', { name: 'Hops' }).click();
  await page.locator('.pair-paths [data-node=m]').waitFor();
  await search(page, 'From', 'q', 'Shift+Enter');
  await page.getByRole('button', { name: 'Swap the two' }).click();
  await page.getByRole('heading', { name: 'From z to a and q' }).waitFor();
  await expectScore(page, 'hops', 1);
  await eventually(async () => assert.equal(await scoreOf(page, 'jaccard'), 'one node only'));

  await search(page, 'From', 'y');
  await page.locator('.verdict').getByText('Not connected').waitFor();
  await page.locator('.pair-apart').getByText('Not connected').waitFor();
});

test('the bounds close in on a pair’s score, on a phone too', async (t) => {
  const phone = { viewport: { width: 320, height: 640 }, colorScheme: 'dark' };
  const page = await visit(
    t,
    '#sample=karate&view=pair&target=34&measure=resistance&method=lanczos',
    phone,
  );
  await page.getByText('How the score was found').click();
  await page.locator('.plot [data-series=upper]').first().waitFor();
  const heights = (series) =>
    page.$eval(`.plot [data-series=${series}] path`, (path) =>
      path
        .getAttribute('d')
        .split('L')
        .map((point) => Number(point.split(',')[1])),
    );
  const [upper, lower] = [await heights('upper'), await heights('lower')];
  const gaps = lower.map((height, round) => height - upper[round]);
  assert.ok(gaps.length > 3 && gaps[0] > 20 && gaps.at(-1) < 1);
  assert.ok(gaps.every((gap, round) => gap >= 0 && gap <= (gaps[round - 1] ?? gap)));
  assert.equal(await page.textContent('.verdict b'), '0.2538');
  assert.deepEqual(await violations(page), []);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);

  await page.getByRole('slider').press('Home');
  await page.getByText('Round 1 of').waitFor();
  assert.equal((await heights('lower')).length, 1);
});

test('slow measures hold up no other, and can be stopped', async (t) => {
  const page = await visit(t, '#sample=karate&view=pair&measure=hops');
  await open(page, 'grid.txt', grid(100));
  await showView(page, 'Compare two nodes');
  await page.getByRole('button', { name: 'Truncated commute time' }).click();
  await page.getByText('Expert options').click();
  await setNumber(page, 'Horizon', 100_000);
  await page.getByRole('button', { name: 'Hops' }).click();
  await eventually(async () => assert.match(await scoreOf(page, 'katz'), /^[\d.e-]+$/));
  await page.getByRole('button', { name: 'Stop' }).click();
  await page.getByRole('button', { name: 'Go on' }).waitFor();
  assert.doesNotMatch(await scoreOf(page, 'truncated-commute'), /^[\d.,]+$/);
});

test('a slope chart joins the ranks that two measures give a node', async (t) => {
  const page = await visit(t, '#sample=karate');
  await showView(page, 'Two measures');
  await page.getByLabel('Second measure').selectOption('adamic-adar');
  const listOf = (name) =>
    page
      .getByRole('list', { name })
      .locator('li')
      .evaluateAll((rows) => rows.map((row) => row.dataset.node));
  await page.getByRole('list', { name: 'Adamic-Adar' }).waitFor();
  await page.getByText('on both lists').waitFor();
  const [left, right] = [await listOf('Truncated commute time'), await listOf('Adamic-Adar')];
  const shared = left.filter((node) => right.includes(node));
  assert.ok(shared.length > 0 && shared.length < 10);
  assert.deepEqual(
    await page.$$eval('.slope line', (lines) =>
      lines.map(({ y1, y2 }) => [y1.baseVal.value, y2.baseVal.value]),
    ),
    shared.map((node) => [left.indexOf(node), right.indexOf(node)]),
  );
  await page.getByText(`${shared.length} of the top 10`).waitFor();
  assert.deepEqual(await violations(page), []);

  await page.evaluate(() => location.assign('#sample=flights&view=two-measures&k=120'));
  await page.getByText('Each list stops at 100').waitFor();
});
