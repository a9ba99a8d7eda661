/** What is in sight, on a graph with long names, many attributes and a warning from the reader. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { answered, ask, pin, showProof, showView, useBrowser, violations } from './driver.mjs';

const visit = useBrowser();

const NODES = 600;
const TITLE = 'A report on the state of the roads between the northern towns, with an appendix';
const nameOf = (at) => (at === 300 ? TITLE : `Upper Valley Road Station ${at}`);
const all = [...Array(NODES).keys()];
const file = (name, rows) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(rows.join('\n')) });
const FILES = [
  file('roads.csv', [
    'source,target,distance',
    ...all.flatMap((at) =>
      [1, 2, 9].map((step) => [at, (at + step) % NODES, 1 + ((at * step) % 5)]),
    ),
  ]),
  file('nodes.csv', [
    'id,label,region,operator,opened,platforms',
    ...all.map((at) => `${at},"${nameOf(at)}",Region ${at % 3},The Valley Transport Board,1901,4`),
  ]),
];

/** How many of these elements are wholly on the screen, and under nothing. */
const countInSight = (page, selector) =>
  page.$$eval(
    selector,
    (elements) =>
      elements.filter((element) => {
        const { left, right, top, bottom } = element.getBoundingClientRect();
        const [above, below] = [top + 2, bottom - 2];
        const shownAt = (y) => document.elementFromPoint((left + right) / 2, y);
        return element.contains(shownAt(above)) && element.contains(shownAt(below));
      }).length,
  );

const isInsidePicture = (element) => {
  const [inner, outer] = [element, element.closest('svg')].map((own) =>
    own.getBoundingClientRect(),
  );
  return inner.top >= outer.top && inner.left >= outer.left;
};

test('the answer comes first', async (t) => {
  const page = await visit(t, '', { viewport: { width: 1280, height: 720 } });
  const rows = () => countInSight(page, '.ranking tbody tr');

  await t.test('the sample fits one screen, with its boundary and Replay', async () => {
    assert.equal(await rows(), 10);
    assert.equal(await countInSight(page, '.masthead-purpose, .replay .button'), 2);
    assert.ok(await page.locator('.rim-note').evaluate(isInsidePicture));
    assert.match(await page.locator('.outcome').innerText(), /certain to within 1%.*Affinity/s);
  });

  await t.test('the details of the proof are one click away', async () => {
    const details = async () => [
      await page.locator('.shape').count(),
      await page.getByText(/edges in \d/).count(),
    ];
    assert.deepEqual(await details(), [0, 0]);
    await showProof(page);
    assert.deepEqual(await details(), [1, 1]);
    assert.deepEqual(await violations(page), []);
    await page.getByRole('button', { name: 'Details of the proof' }).click();
  });

  await t.test('ten results are in sight under a long name and a warning', async () => {
    await page.locator('.masthead input[type=file]').setInputFiles(FILES);
    await page.getByRole('list', { name: 'Warnings from the reader' }).waitFor();
    await ask(page, TITLE);
    await page.locator('.headline + .node-attributes').waitFor();
    assert.equal(await rows(), 10);
  });

  await t.test('so they are on a slide, which has its measure and no control', async () => {
    await pin(page, 'A caption that goes on for three lines of the slide. '.repeat(4));
    await showView(page, 'All nodes');
    await pin(page, 'Every list');
    await page.getByRole('button', { name: 'Present' }).click();
    const slide = page.locator('.slide-view');
    const controls = slide.locator(':is(.button, .link, .proof-switch, input, select):visible');
    for (const [key, listed] of [
      ['End', '.all-preview'],
      ['Home', '.ranking'],
    ]) {
      await page.keyboard.press(key);
      await slide.locator(`.stage:has(.outcome[data-phase=done]) ${listed}`).waitFor();
      assert.match(await slide.innerText(), /Affinity/);
      assert.equal(await controls.count(), 0);
    }
    assert.equal(await rows(), 10);
    await slide.locator('.ranking tbody button').first().click();
    await slide.getByRole('button', { name: 'Ask from here' }).waitFor();
    await page.keyboard.press('Escape');
    await page.locator('.slide').waitFor({ state: 'detached' });
  });

  await t.test('several are on a phone', async () => {
    await page.setViewportSize({ width: 375, height: 667 });
    await ask(page, nameOf(301));
    await page.evaluate(() => scrollTo(0, 0));
    assert.ok((await rows()) >= 3, `${await rows()} results are in sight`);
  });

  await t.test('an explained node has its whole name, and Escape closes its card', async () => {
    await page.setViewportSize({ width: 1280, height: 720 });
    await page.emulateMedia({ colorScheme: 'dark' });
    await answered(page);
    await page.getByRole('button', { name: TITLE }).last().click();
    const card = page.getByRole('region', { name: `About ${TITLE}` });
    await card.locator('.reason:not(:empty)').waitFor();
    const labels = await page.locator('.picture-highlight .picture-label').allTextContents();
    assert.ok(labels.join(' ').includes(TITLE), labels.join(' / '));
    assert.deepEqual(await violations(page), []);

    await page.getByRole('button', { name: 'Share' }).click();
    await page.keyboard.press('Escape');
    assert.equal(await card.count(), 1, 'the menu closes first');
    await page.keyboard.press('Escape');
    await card.waitFor({ state: 'detached' });
  });
});
