/** The map of the whole graph, and the export of every view's picture. */
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import {
  answered,
  ask,
  drop,
  eventually,
  grid,
  NO_GRAPH,
  open,
  showView,
  spotOf,
  useBrowser,
  violations,
} from './driver.mjs';

const visit = useBrowser();

/** Wheels whose rims touch in a ring. Wheel 0 has the most spokes. */
function wheels(count, spokes) {
  return Array.from({ length: count }, (_, wheel) => {
    const size = spokes + (wheel === 0 ? 5 : 0);
    const rim = (at) => `w${wheel}n${at % size}`;
    const own = Array.from(
      { length: size },
      (_, at) => `hub${wheel} ${rim(at)}\n${rim(at)} ${rim(at + 1)}\n`,
    );
    return `${own.join('')}${rim(0)} w${(wheel + 1) % count}n9\n`;
  }).join('');
}

test('the map of a dropped file parts its groups', async (t) => {
  const page = await visit(t, NO_GRAPH);
  await open(page, 'wheels.txt', wheels(8, 30));
  await ask(page, 'hub0');
  await showView(page, 'Map');
  await answered(page);
  await page.getByText('All in one piece. 8 groups').waitFor();
  const places = await page.$$eval('.picture-figure [data-role]', (marks) =>
    marks.map((mark) => [
      mark.dataset.node,
      mark.transform.baseVal[0].matrix.e,
      mark.transform.baseVal[0].matrix.f,
    ]),
  );
  assert.equal(places.length, 8 * 31 + 5);
  const hubs = places.filter(([node]) => node.startsWith('hub'));
  const atHome = places.filter(([node, x, y]) => {
    const [[nearest]] = hubs.toSorted(
      (a, b) => Math.hypot(a[1] - x, a[2] - y) - Math.hypot(b[1] - x, b[2] - y),
    );
    return nearest.at(-1) === node.match(/\d/)[0];
  });
  assert.ok(atHome.length > 0.95 * places.length, `${atHome.length} lie nearest their own hub`);
  assert.equal(await page.locator('.picture-figure [data-role=result]').count(), 10);
  assert.deepEqual(await violations(page), []);

  await page.mouse.click(...(await spotOf(page, 'hub4')));
  await page.locator('.picture-figure [data-role=query][data-node=hub4]').waitFor();
});

test('nodes lie at their own coordinates', async (t) => {
  const page = await visit(t, NO_GRAPH);
  await open(page, 'roads.txt', 'west east\neast north\n');
  await showView(page, 'Map');
  await drop(page, 'towns.csv', 'id,Longitude,Latitude\nwest,0,0\neast,2,0\nnorth,2,1\n');
  await eventually(async () => {
    const [west, east, north] = await Promise.all(
      ['west', 'east', 'north'].map((node) => spotOf(page, node)),
    );
    const across = east[0] - west[0];
    assert.ok(Math.abs(west[1] - east[1]) < 2 && Math.abs(north[0] - east[0]) < 2);
    assert.ok(Math.abs(across / (east[1] - north[1]) - 2) < 0.02);
  });
});

test('a large graph is drawn as groups, which show how little was read', async (t) => {
  const page = await visit(t, NO_GRAPH);
  await open(page, 'town.txt', grid(80));
  await ask(page, '0_0');
  await showView(page, 'Map');
  await page.locator('.group-map .group-boundary').first().waitFor();
  const groups = await page.locator('.group-map [data-group]').count();
  assert.ok(groups > 10 && (await page.locator('.group-map .group-boundary').count()) <= 4);
  assert.ok((await page.locator('.group-map .picture-edge').count()) >= groups);

  const largest = page.locator('.overview-list tbody tr').first();
  const [leader] = (await largest.locator('th').textContent()).split(' · ');
  await page.mouse.click(...(await spotOf(page, leader)));
  await answered(page, leader);
  await page.locator('.group-map [data-group="0"] .glyph-query').waitFor();
});

test('every view with a picture exports it', async (t) => {
  const page = await visit(t, '#sample=karate');
  for (const [fragment, ready, text] of [
    ['karate&view=two-measures', '.slope line', 'Personalized PageRank'],
    ['karate&view=evaluate', '.finding[data-phase=done]', 'Recall at 10'],
    ['karate&view=map', '.picture[aria-busy=false]', 'Map with'],
    ['karate&view=labels', '.picture[aria-busy=false]', 'No label'],
    ['karate&view=walk', '.picture[aria-busy=false]', 'Walkers from'],
    ['recipes&view=recommend', '.paths', 'shares of the first.*Has already'],
  ]) {
    await page.evaluate((hash) => location.assign(`#sample=${hash}`), fragment);
    await page.waitForSelector(`[data-view=${fragment.split('=')[1]}] ${ready}`, {
      state: 'attached',
    });
    await page.getByRole('button', { name: 'Share' }).click();
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'SVG' }).click(),
    ]);
    const svg = await readFile(await file.path(), 'utf8');
    const words = await page.evaluate(
      (svg) => new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement.textContent,
      svg,
    );
    assert.match(words, new RegExp(text), fragment);
  }
});
