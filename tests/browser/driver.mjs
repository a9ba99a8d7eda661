/** Drives the built page as a user would. */
import assert from 'node:assert/strict';
import { after, before } from 'node:test';
import { launchChromium } from '../support/browser.mjs';

const PAGE = new URL('../../dist/nearwalk.html', import.meta.url).href;

/** One browser for the file. Each visit is offline, and fails its test on any request or error. */
export function useBrowser() {
  let browser;
  before(async () => {
    browser = await launchChromium();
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
    await answered(page);
    return page;
  };
}

/** Waits until the answer, about the node with this label if one is given, is drawn and still. */
export async function answered(page, label) {
  if (label) await page.locator('.headline').getByText(label, { exact: true }).waitFor();
  await page.waitForSelector(
    'main:not(:has(.opening)):has(.outcome[data-phase=done]) .picture[aria-busy=false]',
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

export async function ask(page, label) {
  await page.getByRole('combobox', { name: 'Find a node' }).fill(label);
  await page.keyboard.press('Enter');
  await answered(page, label);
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
