import assert from 'node:assert/strict';
import { test } from 'node:test';
import { teams } from '../evaluate/support.mjs';
import { answered, drop, NO_GRAPH, showView, useBrowser, violations } from './driver.mjs';

const visit = useBrowser();

test('the page compares measures, shows the weights, and adopts the winner', async (t) => {
  const page = await visit(t, NO_GRAPH);
  await drop(page, 'teams.csv', teams(60).join('\n'));
  await page
    .locator('.headline')
    .getByText(/^p\d+$/)
    .first()
    .waitFor();
  await answered(page);
  await showView(page, 'Best measure');
  await page.getByLabel('Measures to compare').selectOption('Truncated commute time, horizon 3');
  await page.getByRole('button', { name: 'Remove Katz' }).click();
  await page.waitForSelector('.evaluate:has(.finding[data-phase=done]) [data-stale=false] table');

  const names = await page.locator('.comparison tbody th').allTextContents();
  assert.ok(names.includes('Truncated commute time, horizon 3') && names.includes('Random'));
  assert.ok(names.includes('Affinity') && !names.includes('Katz'));
  assert.ok((await page.locator('.finding strong').textContent()).startsWith(names[0]));
  assert.ok((await page.locator('.weight-chart tr').count()) > 10);
  assert.deepEqual(await violations(page), []);

  await page.locator('.finding').getByRole('button', { name: 'Use this measure' }).click();
  await answered(page);
  const chosen = await page
    .getByLabel('Measure', { exact: true })
    .locator(':checked')
    .textContent();
  assert.ok(names[0].startsWith(chosen));
});
