/** Recent graphs in the browser's storage. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readText } from '../../scripts/lib/files.mjs';
import { useVisitor } from '../support/site.mjs';
import {
  answered,
  ask,
  eventually,
  grid,
  keptRecords,
  open,
  PAGE,
  pin,
  readTable,
  readTrail,
} from './driver.mjs';

const visit = useVisitor();
const START = `${PAGE}#sample=karate`;
const note = (page, text) => page.locator('.keep-notes').getByText(text).waitFor();

async function choose(page, name) {
  await page.getByRole('button', { name: 'Graphs', exact: true }).click();
  await page.locator('.menu-panel').getByRole('button', { name }).click();
}

/** The page with this script run before its own. */
async function visitWith(t, script, argument) {
  const page = await visit(t, 'about:blank');
  await page.addInitScript(script, argument);
  await page.goto(START);
  await answered(page);
  return page;
}

for (const version of [1, 2]) {
  test(`a record of version ${version} opens with its reading, edit, marks and slide`, async (t) => {
    const page = await visit(t, START);
    await answered(page);
    const fixture = JSON.parse(readText(`tests/share/fixtures/kept-v${version}.json`));
    await page.evaluate(async ({ record, files }) => {
      const request = indexedDB.open('nearwalk');
      await new Promise((resolve) => request.addEventListener('success', resolve));
      const transaction = request.result.transaction('kept', 'readwrite');
      const put = (key, value) => transaction.objectStore('kept').put(value, key);
      put(`graph:${record.id}`, record);
      put(
        `files:${record.id}`,
        Object.fromEntries(Object.entries(files).map(([name, text]) => [name, new Blob([text])])),
      );
      put('graph:newer', { ...record, id: 'newer', version: 99 });
      put('graph:damaged', 7);
      await new Promise((resolve) => transaction.addEventListener('complete', resolve));
      dispatchEvent(new Event('focus'));
    }, fixture);

    await choose(page, /^friends\.txt 1 slide/);
    await answered(page, 'Ann');
    await page.getByText('5 nodes and 8 edges, read as directed').waitFor();
    assert.equal((await readTable(page)).length, 3);
    await eventually(async () => assert.deepEqual(await readTrail(page), ['Slide 1 Bo', 'Ann']));
    assert.match(decodeURIComponent(page.url()), /"labels":\{"groups":\[\["Ours",\["a"\]\]/);
    await page.getByRole('button', { name: 'Slide 1' }).click();
    await page.getByText('5 nodes and 7 edges, read as directed').waitFor();

    await choose(page, 'Keep none');
    await eventually(async () => assert.deepEqual(await keptRecords(page), [true]));
    await open(page, 'other.txt', 'x y\n');
    await page.waitForSelector('.keep-notes[data-status=off]', { state: 'attached' });
    assert.deepEqual(await keptRecords(page), [true]);
  });
}

test('two tabs keep the pins of both, and one that is forgotten says so', async (t) => {
  const context = await (await visit(t, 'about:blank'))
    .context()
    .browser()
    .newContext({ reducedMotion: 'reduce' });
  t.after(() => context.close());
  const [one, two] = [await context.newPage(), await context.newPage()];
  const isKept = (pattern) =>
    eventually(async () => assert.match(JSON.stringify(await keptRecords(one)), pattern));
  await one.goto(START);
  await answered(one);
  await open(one, 'town.txt', grid(60));
  await note(one, 'Kept in this browser');
  await two.goto(one.url());
  await answered(two);

  await ask(two, '2_2');
  await pin(two, 'From the second');
  await isKept(/From the second/);
  await ask(one, '1_1');
  await pin(one, 'From the first');
  await note(one, 'also open in another tab');
  await isKept(/From the second.*From the first/);

  await choose(one, 'Forget town.txt');
  await eventually(async () => assert.deepEqual(await keptRecords(one), []));
  await ask(two, '3_3');
  await note(two, 'It was forgotten');
  assert.deepEqual(await keptRecords(one), []);
  await two.getByRole('button', { name: 'Keep it again' }).click();
  await isKept(/From the second/);
});

test('blocked storage is reported, and a reload asks for the file', async (t) => {
  const page = await visitWith(t, () => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Denied.', 'SecurityError');
    };
  });
  await open(page, 'town.txt', grid(60));
  await note(page, /blocks this page’s storage.* not kept/);
  await ask(page, '7_7');
  await page.reload();
  await note(page, 'Open town.txt to carry on.');
  assert.doesNotMatch(await page.textContent('main'), /could not be read/);
  await open(page, 'town.txt', grid(60));
  await answered(page, '7_7');
});

test('full storage is reported', async (t) => {
  const page = await visitWith(t, () => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (value, key) {
      if (value.source) throw new DOMException('Full.', 'QuotaExceededError');
      return put.call(this, value, key);
    };
  });
  await open(page, 'small.txt', 'a b\n');
  await note(page, /storage is full.* not kept/);
  assert.deepEqual(await keptRecords(page), [], 'a graph whose file was refused is not listed');
});
