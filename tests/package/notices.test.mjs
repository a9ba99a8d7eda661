import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readText } from '../../scripts/lib/files.mjs';

for (const file of ['dist/THIRD-PARTY-NOTICES.txt', 'dist/nearwalk.html']) {
  test(`${file} credits what is bundled, and not the tools`, () => {
    const text = readText(file);
    for (const name of ['preact', 'd3-random']) {
      assert.ok(text.includes(readText(`node_modules/${name}/LICENSE`).trim()), name);
    }
    for (const credit of ['The Nearwalk authors', 'Rich Felker', 'Wayne W. Zachary', 'Aviation']) {
      assert.ok(text.includes(credit), credit);
    }
    assert.ok(!/^(esbuild|typescript|fast-check) \d/m.test(text));
  });
}

test('the lock file names no registry', () => {
  const { packages } = JSON.parse(readText('package-lock.json'));
  assert.deepEqual(
    Object.keys(packages).filter((name) => packages[name].resolved),
    [],
  );
});
