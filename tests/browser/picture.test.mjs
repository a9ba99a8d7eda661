import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  answered,
  ask,
  NO_GRAPH,
  open,
  readPicture,
  readTable,
  setNumber,
  useBrowser,
} from './driver.mjs';

const visit = useBrowser();

function overlappingLabels(page) {
  return page.$$eval('.picture-label', (labels) => {
    const boxes = labels.map((label) => [label.textContent, label.getBBox()]);
    const apart = (a, b) => a.x + a.width <= b.x || a.y + a.height <= b.y;
    return boxes.flatMap(([text, a], index) =>
      boxes
        .slice(0, index)
        .flatMap(([other, b]) => (apart(a, b) || apart(b, a) ? [] : [text, other])),
    );
  });
}

test('pointing links table and picture, the card asks from there, and Back returns', async (t) => {
  const page = await visit(t, '#sample=karate');
  const [rows, marks] = [await readTable(page), await readPicture(page)];
  await page.locator('.ranking tbody tr').first().hover();
  await page.locator(`.picture-highlight [data-node="${rows[0].node}"]`).waitFor();
  assert.ok((await page.locator('.picture-highlight .picture-edge').count()) > 0);

  const { node } = rows[3];
  const box = await page.locator(`.picture-figure [data-node="${node}"] circle`).boundingBox();
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await page.locator(`tr[data-node="${node}"][data-lit=true]`).waitFor();
  await page.mouse.down();
  await page.mouse.up();
  await page.getByRole('button', { name: 'Ask from here' }).click();
  await answered(page, node);
  assert.match(page.url(), new RegExp(`node=${node}&`));

  await page.goBack();
  await answered(page, '1');
  assert.deepEqual(await readPicture(page), marks);
});

test('labels never overlap: wide, zoomed or on a phone', async (t) => {
  const page = await visit(t, '#sample=flights&k=25');
  assert.ok((await page.locator('.picture-label').count()) > 15);
  assert.deepEqual(await overlappingLabels(page), []);
  await page.getByRole('button', { name: 'Zoom in' }).click();
  await page.waitForSelector('.picture[data-zoomed=true]');
  assert.deepEqual(await overlappingLabels(page), []);

  const phone = await visit(t, '', { viewport: { width: 320, height: 640 } });
  assert.deepEqual(await overlappingLabels(phone), []);
  assert.equal(await phone.evaluate(() => document.documentElement.scrollWidth), 320);
});

test('a hub draws some of its leaves, and counts the rest', async (t) => {
  const page = await visit(t, NO_GRAPH);
  await open(page, 'star.txt', Array.from({ length: 3000 }, (_, i) => `hub leaf${i}\n`).join(''));
  await ask(page, 'hub');
  const { length } = await readPicture(page);
  assert.ok(length > 100 && length < 500);
  const rest = (3001 - length).toLocaleString('en');
  assert.match(await page.textContent('.legend'), new RegExp(`${rest} more nodes not drawn`));
});

test('results that are tied lie side by side, and stay there when an option changes', async (t) => {
  const page = await visit(t, '#sample=karate&measure=pagerank&k=9');
  // Three triangles around q. By rank, their members alternate.
  const names = ['a1', 'b1', 'c1', 'a2', 'b2', 'c2', 'a3', 'b3', 'c3'];
  const spokes = names.map((name, place) => `q ${name} ${40 - 3 * place}\n`);
  const ties = [...'abc'].map((own) => `${own}1 ${own}2 9\n${own}2 ${own}3 9\n${own}1 ${own}3 9\n`);
  await open(page, 'triangles.txt', [...spokes, ...ties].join(''));
  await ask(page, 'q');
  const angles = async () =>
    Object.fromEntries(
      await page.$$eval('.picture-figure [data-role=result]', (marks) =>
        marks.map(({ dataset, transform }) => {
          const { e, f } = transform.baseVal[0].matrix;
          return [dataset.node, Math.atan2(f, e)];
        }),
      ),
    );
  const before = await angles();
  const around = names.toSorted((a, b) => before[a] - before[b]).map(([group]) => group);
  assert.equal(around.filter((group, place) => group !== around.at(place - 1)).length, 3);
  const curves = await page.$$eval(
    '.picture-figure .picture-edge[style*=accent]',
    (all) => all.length,
  );
  assert.equal(curves, 9);

  await setNumber(page, 'Results', 7);
  await page.getByText('Top 7').waitFor();
  await answered(page);
  for (const [node, angle] of Object.entries(await angles())) {
    assert.ok(Math.cos(angle - before[node]) > Math.cos(0.1), node);
  }
});
