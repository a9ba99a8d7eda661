import assert from 'node:assert/strict';
import { test } from 'node:test';
import { answered, NO_GRAPH, open, search, showView, useBrowser, violations } from './driver.mjs';

const visit = useBrowser();

const FRIENDS = `source,target
Maria Keller,Tom
Maria Keller,Lin
Maria Keller,Uma
M. Keller,Tom
M. Keller,Lin
Tom,Lin
Uma,Tom
Uma,<b>Far</b>
<b>Far</b>,Xia
<b>Far</b>,Yan
Xia,Yan
`;

test('an unusual link has its picture, and a duplicate can be merged and parted again', async (t) => {
  const page = await visit(t, NO_GRAPH);
  await open(page, 'friends.csv', FRIENDS);

  await search(page, 'Find a node', 'M. Keller');
  await showView(page, 'Unusual links');
  await page.locator('.two-circles [data-node="Xia"]').first().waitFor();
  assert.match(await page.locator('.finding h3').textContent(), /Uma – <b>Far<\/b>|<\/b> – Uma/);
  assert.deepEqual(await violations(page), []);

  await showView(page, 'Duplicates');
  await page.getByText(/short for the other, and both are close to/).waitFor();
  await answered(page);
  assert.deepEqual(await violations(page), []);
  await page.getByRole('button', { name: 'Merge into Maria Keller' }).click();
  await page.getByText('No two nodes have like names').waitFor();
  await page.getByText('Merged M. Keller into Maria Keller.').waitFor();
  await page.waitForSelector('.headline h2:focus');
  await showView(page, 'Nearest');
  await answered(page, 'Maria Keller');
  await page.goBack();
  await page.getByRole('button', { name: 'Undo', exact: true }).click();
  await page.getByRole('button', { name: 'Merge into Maria Keller' }).waitFor();
});
