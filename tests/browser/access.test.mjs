import assert from 'node:assert/strict';
import { test } from 'node:test';
import { answered, drop, readTable, useBrowser, violations } from './driver.mjs';

const visit = useBrowser();

for (const [colorScheme, width] of [
  ['light', 1440],
  ['dark', 390],
]) {
  test(`axe finds no fault: ${colorScheme}, ${width} pixels wide`, async (t) => {
    const page = await visit(t, '', { colorScheme, viewport: { width, height: 900 } });
    await drop(page, 'empty.txt', '');
    await page.getByRole('alert').waitFor();
    await page.getByText('Expert options').click();
    await page.getByRole('button', { name: 'Change' }).click();
    assert.deepEqual(await violations(page), []);

    await page.getByRole('combobox', { name: 'Find a node' }).fill('san');
    await page.getByRole('listbox').waitFor();
    assert.deepEqual(await violations(page), []);
  });
}

test('the keyboard alone finds a node and follows a result', async (t) => {
  const page = await visit(t);
  async function tabTo(selector) {
    for (let presses = 0; presses < 30; presses++) {
      await page.keyboard.press('Tab');
      if (await page.locator(`${selector}:focus`).count()) return;
    }
    assert.fail(`Tab never reaches ${selector}`);
  }

  await tabTo('input[role=combobox]');
  await page.keyboard.insertText('san');
  const second = await page.getByRole('listbox').locator('bdi').nth(1).textContent();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await answered(page, second);

  const [{ node }] = await readTable(page);
  await tabTo('tbody button');
  await page.locator(`.picture-highlight [data-node="${node}"]`).waitFor();
  await page.keyboard.press('Enter');
  await tabTo('button:text-is("Ask from here")');
  await page.keyboard.press('Enter');
  await page.locator(`[data-role=query][data-node="${node}"]`).waitFor();
  assert.equal(await page.locator('h2:focus').count(), 1);
});
