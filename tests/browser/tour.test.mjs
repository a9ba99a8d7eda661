/** The trail, its captions, and the tour that they make. */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { scratchFolder } from '../support/scratch.mjs';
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
  readTrail,
  violations,
} from './driver.mjs';

const visit = useVisitor();
const scratch = scratchFolder();
const PROJECTOR = { viewport: { width: 1280, height: 720 }, offline: true };
const CAPTIONS = [
  'A corner has <b>two</b> streets',
  '</script><img src=x onerror="window.pwned=1">',
];

test('a file is followed, captioned, reloaded, saved, and played offline by keyboard', async (t) => {
  const page = await visit(t, `${PAGE}#sample=karate`, PROJECTOR);
  await answered(page);
  await open(page, 'town.txt', grid(60));
  await ask(page, '0_0');
  await pin(page, CAPTIONS[0]);
  await ask(page, '5_5');
  await ask(page, '30_30');
  await pin(page, CAPTIONS[1]);
  await eventually(async () => assert.match(JSON.stringify(await keptRecords(page)), /pwned/));
  assert.doesNotMatch(page.url(), /&graph=/, 'the graph is too large for its address');

  await page.reload();
  await answered(page, '30_30');
  await eventually(async () => {
    assert.deepEqual((await readTrail(page)).toSpliced(2, 1), [
      'Slide 1 0_0',
      'Slide 2 30_30',
      '5_5',
    ]);
    assert.equal(await page.title(), '30_30 · town.txt · Nearwalk');
  });
  assert.deepEqual(await violations(page), []);

  await page.getByRole('button', { name: 'Share' }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Save as page' }).click(),
  ]);
  const path = join(scratch.path, 'tour.html');
  await download.saveAs(path);

  const talk = await visit(t, pathToFileURL(path).href, PROJECTOR);
  await answered(talk);
  for (
    let tabs = 0;
    (await talk.evaluate('document.activeElement.textContent')) !== 'Present';
    tabs++
  ) {
    assert.ok(tabs < 30, 'Tab reaches Present');
    await talk.keyboard.press('Tab');
  }
  async function expectSlide(key, node, caption) {
    await talk.keyboard.press(key);
    await talk.locator('.slide .headline').getByText(node, { exact: true }).waitFor();
    await answered(talk);
    assert.equal(await talk.textContent('.slide .caption'), caption);
    assert.equal(await talk.locator('.slide .ranking tbody tr').count(), 10);
    const overflow = await talk.$$eval('.slide-view, .slide .stage-table', (parts) =>
      Math.max(...parts.map((part) => part.scrollHeight - part.clientHeight)),
    );
    assert.ok(overflow <= 1, `the slide is ${overflow} pixels too tall`);
  }
  await expectSlide('Enter', '0_0', CAPTIONS[0]);
  await expectSlide('ArrowRight', '30_30', CAPTIONS[1]);
  await expectSlide('ArrowRight', '30_30', CAPTIONS[1]);
  await expectSlide('ArrowLeft', '0_0', CAPTIONS[0]);
  assert.deepEqual(await talk.locator('.slide').boundingBox(), {
    x: 0,
    y: 0,
    ...PROJECTOR.viewport,
  });

  const paper = () =>
    talk.$eval('.presentation-screen', (own) => getComputedStyle(own).backgroundColor);
  const light = await paper();
  await talk.getByRole('button', { name: 'Dark theme' }).press('Enter');
  assert.notEqual(await paper(), light);
  assert.deepEqual(await violations(talk), []);
  await talk.keyboard.press('Escape');
  await talk.locator('button:focus', { hasText: 'Present' }).waitFor();
  assert.equal(await talk.evaluate('window.pwned'), undefined);
});

test('on a phone the answer comes first, and a finger can pin, reorder and present', async (t) => {
  const phone = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true };
  const page = await visit(t, `${PAGE}#sample=karate`, phone);
  const tap = (name) => page.getByRole('button', { name, exact: true }).tap();
  await answered(page);
  await tap('Graphs');
  await tap('US flights');
  await answered(page, 'Portland (PDX)');
  const first = await page
    .locator('.ranking tbody tr, [data-role=result]')
    .evaluateAll(
      (all) => all.filter((one) => one.getBoundingClientRect().bottom < innerHeight - 45).length,
    );
  assert.ok(first >= 3, `${first} results are on the first screen`);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);

  await tap('Pin');
  await tap('Pin this step');
  await tap('Overview');
  await answered(page);
  await tap('Pin');
  await page.getByLabel('Place in the tour').selectOption('0');
  await tap('Pin this step');
  await tap('Present');
  await page.locator('.slide .whole-graph').waitFor();
  await tap('Next slide');
  await page.locator('.slide .neighbourhood').waitFor();
  await tap('Stop presenting');
  await tap('Caption');
  await tap('Unpin');
  assert.deepEqual(await readTrail(page), ['Slide 1 Map with Portland (PDX)', 'Portland (PDX)']);
});
