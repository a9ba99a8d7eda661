import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { answered, NO_GRAPH, open, useBrowser } from './driver.mjs';

const visit = useBrowser();

const button = (page, name) => page.getByRole('button', { name }).first();

async function savedLines(page) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download CSV').click(),
  ]);
  return (await readFile(await file.path(), 'utf8')).trim().split('\r\n');
}

test('all nodes of a small graph are ranked at once, and download as CSV', async (t) => {
  const page = await visit(t, NO_GRAPH);
  await open(page, 'three.csv', 'source,target\nann,bo\nbo,=cy\n');
  await button(page, 'All nodes').click();
  await page.getByText('3 lists, certain to within 1%, scores and order too.').waitFor();
  const lines = await savedLines(page);
  assert.equal(lines.length, 7);
  assert.match(lines[2], /^ann,ann,2,'=cy,'=cy,/);
  await page.locator('.all-preview').getByRole('button', { name: 'bo' }).click();
  await answered(page, 'bo');

  // Each node lists its own kind, as in Nearest, and one with no result has a line too.
  await open(page, 'likes.csv', 'user,item\nann,tea\nbob,tea\ncy,rye\n');
  await button(page, 'All nodes').click();
  await page.getByText('Found 2 pairs').waitFor();
  assert.deepEqual(
    (await savedLines(page))
      .slice(1)
      .map((line) => line.split(',').slice(1, 4).join())
      .sort(),
    ['item:rye,,', 'item:tea,,', 'user:ann,1,user:bob', 'user:bob,1,user:ann', 'user:cy,,'],
  );
});

test('a long job waits to be started, shows progress and can be cancelled', async (t) => {
  const page = await visit(t, NO_GRAPH);
  const path = Array.from({ length: 200_000 }, (_, i) => `${i} ${i + 1}`).join('\n');
  await open(page, 'path.txt', path);
  await button(page, 'All nodes').click();
  await button(page, 'Rank 200,001 nodes').click();
  await page.getByText(/Ranking… [1-9]/).waitFor();
  await button(page, 'Cancel').click();
  await page.getByText(/Cancelled after [1-9]/).waitFor();
  assert.ok(await button(page, 'Download these as CSV').isVisible());
});
