/** The views of a whole small graph, on graphs that the lesson does not have. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually } from '../browser/driver.mjs';
import { html, SCRIPT, serveSite, useVisitor } from '../support/site.mjs';

const visit = useVisitor();

async function show(t, tag) {
  const { url } = await serveSite(t, { 'index.html': html(SCRIPT + tag) });
  const page = await visit(t, url, { reducedMotion: 'reduce' });
  return page.locator('nearwalk-graph');
}

const set = (figure, properties) =>
  figure.evaluate((own, given) => void Object.assign(own, given), properties);

test('walkers heed weights, directions, self loops and dead ends', async (t) => {
  const figure = await show(
    t,
    '<nearwalk-graph view="walk" query="a" target="b" directed>a a 8\na b 1\na c 3\nb a 1\nd a 1</nearwalk-graph>',
  );
  await figure.getByLabel('Step of the walk').press('End');
  // A quarter leave for b. The rest end at c.
  const [, arrived] = (await figure.locator('.replay p').textContent()).match(/(\d+) of 300/);
  assert.ok(Math.abs(arrived - 75) < 23, arrived);

  await set(figure, { target: 'd' });
  await figure.getByText(/ 0 of 300 walkers have arrived\.$/).waitFor();
  await set(figure, { target: 'nobody' });
  await figure.getByRole('alert').waitFor();

  // From a, one step in ten leaves the loop.
  await set(figure, { text: 'a a 9\na b 1', directed: false, target: 'b' });
  await figure.getByText('Hitting time: 10.0 steps').waitFor();
  const [, average] = (await figure.locator('.replay p').textContent()).match(/average ([\d.]+)/);
  assert.ok(Math.abs(average - 10) < 1.7, average);
});

test('the map keeps its layout when a click changes the question', async (t) => {
  const figure = await show(
    t,
    '<nearwalk-graph view="map" sample="karate" query="1"></nearwalk-graph>',
  );
  const nodes = figure.locator('.whole-graph [data-node]');
  const places = () =>
    nodes.evaluateAll((all) =>
      Object.fromEntries(all.map((node) => [node.dataset.node, node.getAttribute('transform')])),
    );
  await nodes.first().waitFor();
  const before = await places();
  assert.equal(new Set(Object.values(before)).size, 34);
  await figure.locator('.whole-graph [data-node="17"]').click();
  await figure.locator('[data-node="17"] .glyph-query').waitFor();
  await eventually(async () => assert.deepEqual(await places(), before));
});
