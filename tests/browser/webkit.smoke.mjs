/** Run by `npm run test:webkit` alone, as its browser is a large install. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { openGraph } from 'nearwalk';
import { scratchFolder } from '../support/scratch.mjs';
import { startWebKit } from '../support/webkit.mjs';
import { eventually, grid, PAGE } from './driver.mjs';

const [ENTER, ESCAPE] = ['\uE007', '\uE00C'];

test('in WebKit the app opens a file, ranks it as Node does, and explains a result', async (t) => {
  const browser = await startWebKit(t);
  const answered = (node) =>
    browser.waitFor(
      `main:has(.outcome[data-phase=done]) .picture[aria-busy=false] [data-role=query]${node ? `[data-node="${node}"]` : ''}`,
    );
  const count = (selector) => browser.run((all) => document.querySelectorAll(all).length, selector);
  await browser.visit(PAGE);
  await answered();
  assert.equal(await count('.picture-figure [data-role=result]'), 10);
  assert.ok((await count('.picture-figure [data-role=boundary]')) > 0);

  const edges = grid(30);
  const file = scratchFolder().write('grid.txt.gz', gzipSync(edges));
  await browser.type('.masthead input[type=file]', file);
  await browser.waitFor('[data-role=query][data-node*="_"]');
  await browser.type('input[role=combobox]', `0_1${ENTER}`);
  await answered('0_1');

  const graph = await openGraph(new Blob([edges]));
  t.after(() => graph.close());
  const { results } = await graph.nearest('0_1', { measure: 'affinity', precision: 0.01 });
  const rows = await browser.run(() =>
    [...document.querySelectorAll('.ranking tbody tr')].map((row) => ({
      node: row.dataset.node,
      isOnScreen: row.getBoundingClientRect().bottom <= innerHeight,
    })),
  );
  assert.deepEqual(
    rows,
    results.map(({ node }) => ({ node, isOnScreen: true })),
  );

  await browser.click('.ranking tbody button');
  await browser.waitFor('.reason-card .reason:not(:empty)');
  await browser.type('.reason-card button', ESCAPE);
  await eventually(async () => assert.equal(await count('.reason-card'), 0));
});
