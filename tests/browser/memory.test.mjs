import { test } from 'node:test';
import { answered, open, useBrowser } from './driver.mjs';

/** 32 MB. */
const visit = useBrowser({ args: ['--js-flags=--wasm-max-mem-pages=512'] });

test('the page recovers from a file that takes more memory than there is', async (t) => {
  const page = await visit(t);
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['1 2\n'.repeat(6e6)], 'large.txt'));
    return transfer;
  });
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await page.getByRole('alert').getByText('not enough memory').waitFor();
  await answered(page);
  await open(page, 'small.txt', 'a b\n');
});
