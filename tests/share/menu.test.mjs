/** The Share menu, on a graph whose names would act if anything took them as code. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { csvParse } from 'd3-dsv';
import { inRoot } from '../../scripts/lib/files.mjs';
import {
  answered,
  ask,
  eventually,
  grid,
  open,
  pin,
  readTable,
  setNumber,
  showView,
} from '../browser/driver.mjs';
import { nearwalk } from '../support/cli.mjs';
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

/** Each result of a table, as "=2 Zoë". */
const rowsIn = (table) =>
  table
    .locator('tbody tr')
    .evaluateAll((rows) =>
      rows.map(
        ({ cells }) => `${cells[0].textContent} ${cells[1].querySelector('bdi').textContent}`,
      ),
    );

/** For files, where tied results only share a number. */
const marked = (results) =>
  results.map(({ rank, label }) => {
    const isShared = results.filter((other) => other.rank === rank).length > 1;
    return `${isShared ? '=' : ''}${rank} ${label}`;
  });

test('ranks, ties and names are the same wherever a list is shown or written', async (t) => {
  // b and c are alike, and so are the leaves d, e and f. Only the order within a tie is free.
  const edges = scratch.write('ties.txt', 'q a 9\nq b 4\nq c 4\na d 1\na e 1\na f 1\nb c 1\n');
  const people = 'id,nick,team\nq,Quin,x\na,Ann,x\nb,Zoë,y\nc,Cy,y\nd,Di,x\ne,Ed,x\nf,Flo,x\n';
  const bytes = Buffer.from(people, 'latin1');
  const nodes = scratch.write('people.csv', bytes);
  const expected = ['1 Ann', '=2 Cy', '=2 Zoë', '=4 Di', '=4 Ed', '=4 Flo'];
  const check = (where, rows) => assert.deepEqual(rows.toSorted(), expected, where);

  const asked = [edges, 'q', '--nodes', nodes, '--measure', 'pagerank', '--name-by', 'nick'];
  const printed = (...more) => nearwalk(['nearest', ...asked, ...more]).stdout;
  const lines = [...printed().matchAll(/^ *(=?\d) .* (\S+) *$/gm)].slice(1);
  check(
    'the command line',
    lines.map(([, rank, name]) => `${rank} ${name}`),
  );
  // Output for programs proves its order only on request.
  const exported = (form) => printed(form, '--precision', '0.01');
  check('--csv', marked(csvParse(exported('--csv'))));

  const path = join(scratch.path, 'ties.html');
  nearwalk(['page', ...asked, '--color-by', 'team', '-o', path]);
  const page = await visit(t, pathToFileURL(path).href);
  await answered(page, 'Quin');
  check('the table', await rowsIn(page.locator('.ranking')));
  const nameOf = Object.fromEntries(csvParse(people).map(({ id, nick }) => [id, nick]));
  const badges = await page.$$eval('.picture-figure [data-role=result]', (marks) =>
    marks.map((mark) => [mark.textContent, mark.dataset.node]),
  );
  check(
    'the picture',
    badges.map(([rank, node]) => `${rank} ${nameOf[node]}`),
  );
  const written = await page.locator('.picture-figure text').allTextContents();
  assert.deepEqual(
    Object.values(nameOf).filter((name) => !written.includes(name)),
    [],
  );

  const csv = await save(page, 'CSV');
  assert.match(csv, /ties-closest-to-quin\.csv$/);
  check('CSV', marked(csvParse(readFileSync(csv, 'utf8').slice(1))));
  const { results } = JSON.parse(await textOf(page, 'JSON'));
  check(
    'JSON',
    results.map(({ rank, tied, label }) => `${tied ? '=' : ''}${rank} ${label}`),
  );
  for (const graphml of [await textOf(page, 'GraphML'), exported('--graphml')]) {
    const ranked = [...graphml.matchAll(/"label">(.*?)<.*"rank">(\d+)/g)];
    check('GraphML', marked(ranked.map(([, label, rank]) => ({ rank, label }))));
  }
  async function slideImage() {
    const svg = await textOf(page, 'SVG');
    const ranks = await parsed(page, svg, ':root > circle + text');
    const names = await parsed(page, svg, ':root > circle + text + text');
    const colours = [...svg.matchAll(/r="14" fill="(.*?)"/g)].map(([, fill]) => fill);
    return { rows: ranks.map((rank, at) => `${rank} ${names[at]}`), colours };
  }
  const { rows, colours } = await slideImage();
  check('SVG', rows);
  const badgeColours = () =>
    page.$$eval('td.ranking-rank span', (spans) =>
      spans.map((span) => getComputedStyle(span).backgroundColor),
    );
  assert.deepEqual(colours, await badgeColours());
  assert.equal(new Set(colours).size, 2);

  // An earlier round has another list, which the exports follow.
  const replay = page.getByRole('slider', { name: 'Round of the search' });
  await replay.fill('1');
  await page.getByText('Round 2 of').waitFor();
  const early = await rowsIn(page.locator('.ranking'));
  assert.ok(early.length > 0);
  assert.notDeepEqual(early, rows);
  assert.deepEqual((await slideImage()).rows, early);
  assert.deepEqual(marked(csvParse((await textOf(page, 'CSV')).slice(1))), early);
  await pin(page, 'Early');
  await setNumber(page, 'Results', 6);
  await eventually(async () => check('the next question', await rowsIn(page.locator('.ranking'))));

  const tag = await copied(page, 'Embed');

  await pin(page, 'Ties');
  await page.getByRole('button', { name: 'Present' }).click();
  const slide = page.locator('.slide .ranking');
  await page.locator('.slide').waitFor();
  await page.keyboard.press('Home');
  await eventually(async () => assert.deepEqual(await rowsIn(slide), early));
  await page.keyboard.press('End');
  await eventually(async () => check('a slide', await rowsIn(slide)));
  await page.keyboard.press('Escape');

  await showView(page, 'Two measures');
  const side = page.getByRole('list', { name: 'Personalized PageRank' }).getByRole('button');
  await eventually(async () => {
    const texts = await side.allTextContents();
    check(
      'Two measures',
      texts.map((text) => text.split(' ', 2).join(' ')),
    );
  });

  assert.match(tag, / precision="0.01"/);
  // The node table is not UTF-8, so the tag names it as a file.
  const files = { 'index.html': html(tag), 'nodes.txt': bytes };
  await page.goto((await serveSite(t, files)).url);
  await eventually(async () => assert.deepEqual(await rowsIn(page.locator('.ranking')), early));
  await page.locator('nearwalk-graph').evaluate((figure) => figure.removeAttribute('tour'));
  await page.getByRole('slider', { name: 'Round of the search' }).press('End');
  await eventually(async () => check('a figure', await rowsIn(page.locator('.ranking'))));

  // A figure finds the groups itself: q, b and c are one, and a and its leaves the other.
  await page
    .locator('nearwalk-graph')
    .evaluate((figure) => figure.setAttribute('color-by', 'group'));
  const key = page.locator('.legend').getByRole('button', { name: /Zoë/ });
  await key.waitFor();
  assert.equal(new Set(await badgeColours()).size, 2);
  await key.click();
  await eventually(async () =>
    assert.deepEqual((await rowsIn(page.locator('.ranking'))).sort(), ['=1 Cy', '=1 Zoë']),
  );
});

test('a large graph stays out of links and tags, and its question waits for the file', async (t) => {
  const edges = grid(70);
  const page = await visit(t, `${APP}#sample=karate`);
  await answered(page);
  await open(page, 'big grid.csv', edges);
  await page.getByLabel('Measure', { exact: true }).selectOption('truncated-commute');
  await page.getByText('Expert options').click();
  await setNumber(page, 'Horizon', 40);
  await setNumber(page, 'Tolerance', 0);
  await ask(page, '35_35');
  const { explored } = JSON.parse(await textOf(page, 'JSON'));
  assert.ok(explored.nodes > 1000);
  assert.equal((await textOf(page, 'GraphML')).match(/<node /g).length, explored.nodes);
  assert.match(
    await copied(page, 'Embed'),
    /<nearwalk-graph src="big%20grid.csv" reading='.*"columns":.*' query="35_35"/,
  );
  await choose(page, 'Embed');
  const [saved] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Save big grid.csv' }).click(),
  ]);
  assert.ok(readFileSync(await saved.path()).equals(Buffer.from(edges)), 'saved byte for byte');
  await page.keyboard.press('Escape');

  const other = await visit(t, await copied(page, 'Link'));
  await other.getByText('Open big grid.csv to carry on.').waitFor();
  assert.equal(await other.getByRole('alert').count(), 0);
  await open(other, 'big grid.csv', edges);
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
