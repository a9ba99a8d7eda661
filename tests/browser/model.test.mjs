/** The model of tests/workspace, played in the page. */
import { test } from 'node:test';
import { launchChromium } from '../support/browser.mjs';
import { checkProperty } from '../support/seed.mjs';
import { serveSite } from '../support/site.mjs';
import { BrowserTab } from '../workspace/support/browser-tab.mjs';
import { FIRST_ADDRESS, noWorkIsLost } from '../workspace/support/model.mjs';

test('no sequence of clicks loses work, changes a slide, or parts a list from its heading', async (t) => {
  const browser = await launchChromium();
  t.after(() => browser.close());
  const { url } = await serveSite(t, {});
  const firstTab = () => BrowserTab.inNewBrowser(browser, `${url}nearwalk.html${FIRST_ADDRESS}`);
  await checkProperty(noWorkIsLost(firstTab, 30), { runs: 2 });
});
