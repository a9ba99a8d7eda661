import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { inRoot } from '../../scripts/lib/files.mjs';
import { nearwalk } from '../support/cli.mjs';
import { startFirefox } from '../support/firefox.mjs';
import { scratchFolder } from '../support/scratch.mjs';
import { html } from '../support/site.mjs';

async function readAnswer() {
  const root = document.querySelector('nearwalk-graph')?.shadowRoot ?? document;
  while (!root.querySelector('.picture[aria-busy=false], [role=alert]')) {
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  return {
    fault: root.querySelector('[role=alert]')?.textContent,
    first: root.querySelector('.ranking tbody tr')?.dataset.node,
    drawn: root.querySelectorAll('.picture-figure [data-role=result]').length,
  };
}

test('the app, a saved page and the element answer in Firefox', { timeout: 120_000 }, async (t) => {
  const run = await startFirefox(t);
  const open = (path) => run(pathToFileURL(path).href, readAnswer);
  const scratch = scratchFolder();
  assert.deepEqual(await open(inRoot('dist/nearwalk.html')), { first: 'melon ball', drawn: 10 });

  const saved = scratch.write('saved.html', nearwalk(['page', '-', 'a'], 'a b\nb c\n').stdout);
  assert.deepEqual(await open(saved), { first: 'b', drawn: 2 });

  const script = `<script src="${pathToFileURL(inRoot('dist/nearwalk-element.js'))}"></script>`;
  const tag = '<nearwalk-graph query="c">a b\nb c</nearwalk-graph>';
  assert.deepEqual(await open(scratch.write('figure.html', html(script + tag))), {
    first: 'b',
    drawn: 2,
  });
});
