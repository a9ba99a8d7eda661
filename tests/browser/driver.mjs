/** Drives the built page as a user would. */
import assert from 'node:assert/strict';
import { after, before } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import axe from 'axe-core';
import { launchChromium } from '../support/browser.mjs';

export const PAGE = new URL('../../dist/nearwalk.html', import.meta.url).href;

/** A link to a file that the page lacks. It opens no sample, which saves a test that brings its own. */
export const NO_GRAPH = '#v=2&title=none';

/** One browser for the file. Each visit is offline, and fails its test on any request or error. */
export function useBrowser(launchOptions) {
  let browser;
  before(async () => {
    browser = await launchChromium(launchOptions);
  });
  after(() => browser?.close());

  return async function visit(t, fragment = '', options = {}) {
    const page = await browser.newPage({
      offline: true,
      reducedMotion: 'reduce',
      viewport: { width: 1440, height: 900 },
      ...options,
    });
    page.setDefaultTimeout(20_000);
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => {
      const url = request.url();
      if (!url.startsWith(PAGE) && !/^(blob|data):/.test(url)) faults.push(`requested ${url}`);
    });
    t.after(async () => {
      await page.close();
      assert.deepEqual(faults, []);
    });
    await page.goto(PAGE + fragment);
    await (fragment === NO_GRAPH
      ? page.getByText('Open none to carry on').waitFor()
      : answered(page));
    return page;
  };
}

/** Waits until the answer, about the node with this label if one is given, is drawn and still. */
export async function answered(page, label) {
  if (label) await page.locator('.headline').getByText(label, { exact: true }).waitFor();
  // Playwright's own selectors would work `:has` out in script, over every mark of the picture.
  await page.waitForFunction(() =>
    document
      .querySelector(
        'main:not(:has(.opening)):has(.outcome[data-phase=done]) .picture[aria-busy=false]',
      )
      ?.checkVisibility(),
  );
}

export async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  for (const type of ['dragenter', 'drop'])
    await page.dispatchEvent('main', type, { dataTransfer });
}

export async function open(page, name, text) {
  await drop(page, name, text);
  await page.locator('.graph-line').getByText(name).waitFor();
  await answered(page);
}

export async function openSample(page, title) {
  await page.getByRole('button', { name: 'Graphs', exact: true }).click();
  const samples = page.getByRole('group', { name: 'Samples' });
  await samples.getByRole('button', { name: title }).click();
  await page.locator('.graph-line').getByText(title, { exact: true }).waitFor();
}

/** Shows the digits of intervals, the hop counts and the times. */
export async function showProof(page) {
  const button = page.getByRole('button', { name: 'Details of the proof' }).first();
  if ((await button.getAttribute('aria-expanded')) === 'false') await button.click();
}

const TABS = {
  Overview: ['Map', 'Labels', 'Walkers', 'Unusual links', 'Duplicates'],
  Compare: ['Compare two nodes', 'Two measures', 'Best measure'],
};

/** Goes to a view by its title, through its tab if it shares one. */
export async function showView(page, title) {
  const press = (row, name) =>
    page.getByRole('navigation', { name: row }).getByRole('button', { name, exact: true }).click();
  const tab = Object.keys(TABS).find((name) => TABS[name].includes(title));
  await press('Views', tab ?? title);
  if (tab) await press(tab, title);
}

/** Types in a search box and takes its first suggestion. */
export async function search(page, name, text, key = 'Enter') {
  await page.getByRole('combobox', { name, exact: true }).fill(text);
  await page.keyboard.press(key);
  await page.waitForFunction(() => !document.activeElement.value);
}

export async function ask(page, label) {
  await search(page, 'Find a node', label);
  await answered(page, label);
}

/** Pins the question on show. */
export async function pin(page, caption) {
  await page.getByRole('button', { name: 'Pin', exact: true }).click();
  await page.getByLabel('Caption').fill(caption);
  await page.keyboard.press('Enter');
}

export async function readTrail(page) {
  return (await page.locator('.trail li').allTextContents()).map((text) => text.trim());
}

/** All that the app has in the browser's storage. */
export function keptRecords(page) {
  return page.evaluate(async () => {
    const resultOf = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await resultOf(indexedDB.open('nearwalk'));
    return resultOf(database.transaction('kept').objectStore('kept').getAll());
  });
}

export async function setNumber(page, name, value) {
  await page.getByRole('spinbutton', { name }).fill(String(value));
  await page.keyboard.press('Enter');
}

/** The table's rows, with the numbers as they are printed. */
export function readTable(page) {
  return page.$$eval('.ranking tbody tr', (rows) =>
    rows.map((row) => {
      const text = row.querySelector('.ranking-score').textContent.replaceAll(',', '');
      const [score, lower = score, upper = score] = text.trim().split(/[ –]/).map(Number);
      return { node: row.dataset.node, score, lower, upper };
    }),
  );
}

/** The picture's nodes, with their distance from its middle. */
export function readPicture(page) {
  return page.$$eval('.picture-figure [data-role]', (marks) =>
    marks.map((mark) => {
      const { e, f } = mark.transform.baseVal[0].matrix;
      const stubs = mark.querySelector('.glyph-stubs') !== null;
      return { ...mark.dataset, distance: Math.hypot(e, f), stubs };
    }),
  );
}

/** The middle of a node's mark in the picture. */
export async function spotOf(page, node) {
  const mark = page.locator(`.picture-figure [data-node="${node}"] > .glyph`);
  const { x, y, width, height } = await mark.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** Retries an assertion until the page has caught up. */
export async function eventually(check) {
  for (const deadline = Date.now() + 15_000; ; await setTimeout(40)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export async function violations(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];
  const report = await page.evaluate(
    (runOnly) => window.axe.run({ runOnly, resultTypes: ['violations'] }),
    tags,
  );
  return report.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/** A square grid whose nodes are named `x_y`. */
export function grid(side) {
  const rows = [];
  for (let x = 0; x < side; x++) {
    for (let y = 0; y < side; y++) {
      if (x + 1 < side) rows.push(`${x}_${y} ${x + 1}_${y}\n`);
      if (y + 1 < side) rows.push(`${x}_${y} ${x}_${y + 1}\n`);
    }
  }
  return rows.join('');
}
