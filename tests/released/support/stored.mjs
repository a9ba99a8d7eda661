/** What users have stored: links and saved pages. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { answered, drop, readTable } from '../../browser/driver.mjs';

const fixture = (root, name) => readFileSync(join(root, 'tests/share/fixtures', name), 'utf8');

export function describeChecksums(root) {
  const checksum = (name) => createHash('sha256').update(fixture(root, name)).digest('hex');
  return { link: checksum('link-v1.txt'), page: checksum('page-v1.html') };
}

const SAMPLE_FOR_VIEW = {
  nearest: 'karate',
  pair: 'karate',
  'two-measures': 'karate',
  map: 'karate',
  walk: 'karate',
  all: 'karate',
  evaluate: 'karate',
  labels: 'karate',
  recommend: 'recipes',
  search: 'papers',
};

/** Opens each fixture, and a link to each view, in the app. */
export async function describeOpening(root, page) {
  const app = pathToFileURL(join(root, 'dist/nearwalk.html')).href;
  async function ranking() {
    await answered(page, 'Ann');
    return (await readTable(page)).map(({ node, score }) => [node, score.toFixed(1)]);
  }
  await page.goto(app + fixture(root, 'link-v1.txt').trim());
  const link = await ranking();
  const views = {};
  for (const [view, sample] of Object.entries(SAMPLE_FOR_VIEW)) {
    await page.goto(`${app}#v=1&sample=${sample}&view=${view}`);
    const isShown = (view) =>
      (document.querySelector('.workspace')?.dataset.view ??
        document.querySelector('.view-switch select')?.value) === view;
    await page.waitForFunction(isShown, view);
    views[view] = sample;
  }
  await drop(page, 'saved.html', fixture(root, 'page-v1.html'));
  return { link, page: await ranking(), views };
}
