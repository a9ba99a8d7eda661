import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { firefox } from 'playwright-core';
import { inRoot } from '../../scripts/lib/files.mjs';
import { findFirefox } from '../../scripts/lib/firefox.mjs';
import { answered, readTable } from '../browser/driver.mjs';
import { scratchFolder } from '../support/scratch.mjs';
import { html, listed } from '../support/site.mjs';

const NO_BACKGROUND_TRAFFIC = {
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
};

test('the single file and the element answer in Firefox, from a disk', async (t) => {
  const browser = await firefox.launch({
    // This channel drives a stock Firefox, by WebDriver BiDi.
    channel: 'moz-firefox',
    executablePath: findFirefox(),
    firefoxUserPrefs: NO_BACKGROUND_TRAFFIC,
  });
  t.after(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));

  await page.goto(pathToFileURL(inRoot('dist/nearwalk.html')).href);
  await answered(page);
  const rows = await readTable(page);
  assert.deepEqual([rows.length, rows[0].node], [10, 'RDM']);

  const script = `<script src="${pathToFileURL(inRoot('dist/nearwalk-element.js'))}"></script>`;
  const tag = '<nearwalk-graph query="a">a b\nb c</nearwalk-graph>';
  await page.goto(pathToFileURL(scratchFolder().write('page.html', html(script + tag))).href);
  assert.deepEqual(await listed(page.locator('nearwalk-graph')), ['b', 'c']);
  assert.deepEqual(faults, []);
});
