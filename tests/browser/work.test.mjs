/** The user's work in the page, where it meets other features. tests/workspace has the rules. */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { scratchFolder } from '../support/scratch.mjs';
import { html, listed, serveSite, useVisitor } from '../support/site.mjs';
import {
  answered,
  ask,
  drop,
  eventually,
  grid,
  open,
  PAGE,
  pin,
  readTable,
  search,
  showView,
  violations,
} from './driver.mjs';

const visit = useVisitor();
const scratch = scratchFolder();
const ROADS =
  'source,target,km\nOslo,Bern,10\nBern,Riga,20\nRiga,Oslo,70\nRiga,Rome,40\nRome,Kiel,15\n';

test('the work on one file', async (t) => {
  const page = await visit(t, `${PAGE}#sample=karate&measure=pagerank`);
  const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' });
  const hasFocus = (name) =>
    eventually(async () =>
      assert.ok(await button(name).evaluate((own) => own === document.activeElement)),
    );
  const order = async (own = page) => (await readTable(own)).map(({ node }) => node);
  const slides = [];
  await answered(page);
  await open(page, 'roads.csv', ROADS);
  await ask(page, 'Oslo');
  slides.push(await order());
  await pin(page, 'As strengths');

  await t.test('an edit takes the names as typed, and a length as a length', async () => {
    await button(/^How this was read/).click();
    await page.getByLabel('Weights').selectOption('lengths');
    await page.getByText('Changed how the file is read.').waitFor();
    await button(/^How this was read/).click();
    await answered(page);
    await button('Edit edges').click();
    await search(page, 'Edge from', 'Oslo');
    await search(page, 'Edge to', 'Rome');
    await page.getByRole('combobox', { name: 'Edge to' }).fill('kiel');
    await page.keyboard.press('Tab');
    await page.getByRole('spinbutton', { name: 'Length' }).fill('900');
    await button('Add').click();
    await page.getByText('Added an edge between Oslo and Kiel.').waitFor();
    await page.getByText('5 nodes and 6 edges').waitFor();
    await answered(page);
    assert.deepEqual(await order(), ['Bern', 'Riga', 'Rome', 'Kiel']);

    await button('Undo all').click();
    await hasFocus(/^How this was read/);
    await page.keyboard.press('Control+z');
    await page.getByText('You made 1 edit.').waitFor();
    await button('Edit edges').click();
  });

  await t.test('removing a label keeps the choice, and is undone', async () => {
    await showView(page, 'Labels');
    await search(page, 'Find a node to mark', 'Rome');
    await button('Add a label').click();
    await page.getByLabel('Mark with B').check();
    await button('Remove A and its marks').dblclick();
    await page.getByText('Removed A and its marks.').waitFor();
    assert.ok(await page.getByLabel('Mark with B').isChecked());
    assert.equal(await page.locator('.palette tbody tr').count(), 2);
    await button('Undo').click();
    await page.locator('.headline').getByText('1 mark').waitFor();
    assert.ok(await page.getByLabel('Mark with B').isChecked());
    await showView(page, 'Nearest');
  });

  await t.test('each slide keeps its reading in a saved page and in a figure', async () => {
    await drop(page, 'names.csv', 'id,label\nOslo,Oslo S\nBern,Bern Hbf\nRiga,Riga C\n');
    await answered(page, 'Oslo S');
    slides.push(await order());
    assert.notDeepEqual(slides[0], slides[1]);
    await pin(page, 'As lengths');
    await button(/^Slide 1/).click();
    await page.getByText('as it was when slide 1 was pinned').waitFor();
    await answered(page, 'Oslo');
    assert.deepEqual(await violations(page), []);

    await button('Share').click();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      button(/^Save as page/).click(),
    ]);
    await download.saveAs(join(scratch.path, 'roads.html'));
    const talk = await visit(t, pathToFileURL(join(scratch.path, 'roads.html')).href);
    await talk.locator('.caption').getByText('As strengths').waitFor();
    await answered(talk, 'Oslo');
    assert.deepEqual(await order(talk), slides[0]);
    await talk.getByRole('button', { name: /^Slide 2/ }).click();
    await answered(talk, 'Oslo S');
    assert.deepEqual(await order(talk), slides[1]);
    await talk.getByText('You made 1 edit.').waitFor();

    await button('Share').click();
    await button(/^Embed/).click();
    const tag = await page.locator('dialog[open] textarea').inputValue();
    await page.keyboard.press('Escape');
    const course = await visit(t, (await serveSite(t, { 'index.html': html(tag) })).url);
    const figure = course.locator('nearwalk-graph');
    assert.deepEqual(await listed(figure), slides[0]);
    await figure.getByRole('button', { name: 'Next slide' }).click();
    await figure.locator('.headline').getByText('Oslo S').waitFor();
    await eventually(async () => assert.deepEqual(await listed(figure), slides[1]));
  });

  await t.test('a corrected file is offered the work', async () => {
    await open(page, 'roads-fixed.csv', ROADS.replace('70', '75'));
    await page.getByText('roads.csv has 2 slides, 1 edit and 1 mark.').waitFor();
    await button('Carry over to this one').click();
    await button(/^Slide 2/).click();
    await answered(page, 'Oslo S');
    assert.equal(await page.locator('.other-revision').count(), 0);
  });

  await t.test('a finished run of All nodes outlives the click on one of its rows', async () => {
    await open(page, 'town.txt', grid(78));
    await showView(page, 'All nodes');
    await page.getByRole('combobox', { name: 'Measure', exact: true }).selectOption('jaccard');
    await button('Rank 6,084 nodes').click();
    await button('Download CSV').waitFor();
    await page.locator('.all-preview').getByRole('button').first().click();
    await answered(page);
    await page.goBack();
    await button('Download CSV').waitFor();
  });
});
