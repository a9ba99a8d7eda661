/** The Share menu, on a graph whose names would act if anything took them as code. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { csvParse } from 'd3-dsv';
import { inRoot } from '../../scripts/lib/files.mjs';
import { answered, ask, eventually, grid, open, readTable, setNumber } from '../browser/driver.mjs';
import { HOSTILE, HOSTILE_EDGES } from '../support/hostile.mjs';
import { scratchFolder } from '../support/scratch.mjs';
import { html, listed, serveSite, useVisitor } from '../support/site.mjs';

const visit = useVisitor();
const scratch = scratchFolder();
const APP = pathToFileURL(inRoot('dist/nearwalk.html')).href;
const TITLE = '</title><script>window.pwned=1</script>.csv';
const QUERY = HOSTILE[1];

async function openHostile(t) {
  const page = await visit(t, `${APP}#sample=karate`, { offline: true });
  await answered(page);
  await open(page, TITLE, HOSTILE_EDGES);
  await ask(page, QUERY);
  return page;
}

async function choose(page, name) {
  await page.getByRole('button', { name: 'Share', exact: true }).press('Enter');
  await page.locator('.menu-panel').getByRole('button', { name }).press('Enter');
}

/** The path of the file that a menu item saves. */
async function save(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), choose(page, name)]);
  const path = join(scratch.path, download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

const textOf = async (page, name) => readFileSync(await save(page, name), 'utf8');

async function copied(page, name) {
  await choose(page, name);
  const text = await page.getByRole('dialog').getByRole('textbox', { name }).inputValue();
  await page.keyboard.press('Escape');
  return text;
}

const parsed = (page, xml, selector) =>
  page.evaluate(
    ([xml, selector]) => {
      const tree = new DOMParser().parseFromString(xml, 'application/xml');
      return [...tree.querySelectorAll(selector)].map(({ textContent }) => textContent);
    },
    [xml, selector],
  );

test('a saved page, a link and an embedded tag each give the same answer', async (t) => {
  const page = await openHostile(t);
  const edits = [{ action: 'add', source: QUERY, target: HOSTILE[7], weight: 20 }];
  await page.waitForURL(/&graph=/);
  await page.goto(`${page.url()}&${new URLSearchParams({ edits: JSON.stringify(edits) })}`);
  await page.locator('.ranking tr[data-node=__proto__]:nth-child(1)').waitFor();
  await setNumber(page, 'Results', 5);
  await page.getByText('Top 5 certain').waitFor();
  const rows = await readTable(page);
  const [path, link] = [await save(page, 'Save as page'), await copied(page, 'Link')];
  const { url } = await serveSite(t, { 'index.html': html(await copied(page, 'Embed')) });
  assert.match(readFileSync(path, 'utf8'), /The Nearwalk authors/);

  const other = await visit(t, 'about:blank', { offline: true });
  async function reopen(address) {
    await other.goto(address);
    await answered(other, QUERY);
    assert.deepEqual(await readTable(other), rows);
    assert.equal(await other.evaluate('window.pwned'), undefined);
  }
  await reopen(link);
  await reopen(pathToFileURL(path).href);
  await eventually(async () =>
    assert.equal(await other.title(), `${QUERY} · ${TITLE} · Nearwalk`.replace(/\s+/g, ' ')),
  );
  assert.equal((await textOf(other, 'Save as page')).split('id="nearwalk-saved">{').length, 2);
  await reopen(pathToFileURL(path).href.replace(/$/, '?again'));

  await other.context().setOffline(false);
  await other.goto(url);
  assert.deepEqual(
    await listed(other.locator('nearwalk-graph')),
    rows.map(({ node }) => node),
  );
  assert.equal(await other.evaluate('window.pwned'), undefined);
});

test('every export keeps the names as text', async (t) => {
  const page = await openHostile(t);
  const names = (await readTable(page)).map(({ node }) => node);
  assert.ok(HOSTILE.slice(2, 5).every((name) => names.includes(name)));

  const { results } = JSON.parse(await textOf(page, 'JSON'));
  assert.deepEqual(
    results.map(({ node }) => node),
    names,
  );
  assert.deepEqual(
    csvParse((await textOf(page, 'CSV')).slice(1)).map(({ label, score }) => [label, +score]),
    results.map(({ label, score }) => [label.replace(/^[=@]/, "'$&"), score]),
  );
  const graphml = await textOf(page, 'GraphML');
  assert.deepEqual((await parsed(page, graphml, '[key=name]')).sort(), HOSTILE.toSorted());

  const svg = await textOf(page, 'SVG');
  assert.deepEqual(await parsed(page, svg, 'parsererror, script, img, [class], [style]'), []);
  const texts = await parsed(page, svg, 'text');
  assert.ok([...HOSTILE.slice(2, 7), 'Result'].every((name) => texts.includes(name)));

  const png = readFileSync(await save(page, 'PNG'));
  assert.deepEqual([png.readUInt32BE(16), png.readUInt32BE(20)], [2560, 1440]);
  assert.ok(png.length > 100_000, 'the slide is not blank');
});

test('a large graph stays out of links and tags, and its question waits for the file', async (t) => {
  const edges = grid(70);
  const page = await visit(t, `${APP}#sample=karate&horizon=40&tolerance=0`);
  await answered(page);
  await open(page, 'big grid.txt', edges);
  await ask(page, '35_35');
  const { explored } = JSON.parse(await textOf(page, 'JSON'));
  assert.ok(explored.nodes > 1000);
  assert.equal((await textOf(page, 'GraphML')).match(/<node /g).length, explored.nodes);
  assert.match(
    await copied(page, 'Embed'),
    /<nearwalk-graph src="big%20grid.txt" reading='.*"columns":.*' query="35_35"/,
  );

  const other = await visit(t, await copied(page, 'Link'));
  await other.getByText('Open big grid.txt to carry on.').waitFor();
  assert.equal(await other.getByRole('alert').count(), 0);
  await open(other, 'big grid.txt', edges);
  await answered(other, '35_35');
});

test('the menu and its dialog work by keyboard, and axe finds no fault in them', async (t) => {
  const page = await visit(t, `${APP}#sample=karate`, { viewport: { width: 390, height: 800 } });
  await answered(page);
  await page.evaluate(axe.source);
  const faults = async (part) =>
    (await page.evaluate((part) => window.axe.run(part), part)).violations;
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const focused = () => page.evaluate('document.activeElement.textContent');

  await page.getByRole('button', { name: 'Share', exact: true }).press('Enter');
  assert.deepEqual(await faults('.menu'), []);
  await press('ArrowDown', 'ArrowDown', 'Enter');
  await page.getByRole('dialog').waitFor();
  assert.equal(await focused(), 'Copy');
  assert.deepEqual(await faults('dialog[open]'), []);
  await press('Escape');
  assert.equal(await focused(), 'Share');
  await press('Enter', 'ArrowDown', 'Escape');
  assert.equal(await focused(), 'Share');
  assert.ok(await page.getByText('Save as page', { exact: true }).isHidden());
});
