/** What a table or a slide says of the nodes that it does not list. */

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { readText } from '../../scripts/lib/files.mjs';
import { NO_GRAPH, open, useBrowser } from './driver.mjs';

const visit = useBrowser();

test('under a condition, the map does not bound the nodes that it filtered out', async (t) => {
  const where = JSON.stringify({ degree: { max: 4 } });
  const page = await visit(t, NO_GRAPH);
  await page.setContent(
    `<nearwalk-graph sample="karate" view="map" panels="all" where='${where}'></nearwalk-graph>`,
  );
  await page.addScriptTag({ content: readText('dist/nearwalk-element.js') });
  assert.equal(await page.locator('.ranking tfoot th').textContent(), 'Other candidates');
});

test('a slide does not count the nodes in a range from a list that was cut short', async (t) => {
  const page = await visit(t, '#sample=karate&measure=hops');
  const star = Array.from({ length: 1200 }, (_, leaf) => `hub,leaf${leaf}\n`).join('');
  await open(page, 'star.csv', `source,target\n${star}`);
  await page.evaluate(() => {
    location.hash += '&within=2';
  });
  await page.getByText('More may be in range.').waitFor();
  await page.getByRole('button', { name: 'Share' }).click();
  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Picture SVG' }).click();
  const slide = readFileSync(await (await saving).path(), 'utf8');
  assert.match(slide, /Top 1,000/);
  assert.doesNotMatch(slide, /in range/);
});
