/** Stored formats. A fixture is never changed: a new version gets a new one. */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { openGraph } from 'nearwalk';
import { inRoot, readText } from '../../scripts/lib/files.mjs';
import { answered, drop, readTable, readTrail } from '../browser/driver.mjs';
import { nearwalk } from '../support/cli.mjs';
import { scratchFolder } from '../support/scratch.mjs';
import { useVisitor } from '../support/site.mjs';

const visit = useVisitor();
const scratch = scratchFolder();
const APP = pathToFileURL(inRoot('dist/nearwalk.html')).href;
const FIXTURES = 'tests/share/fixtures';
const fixture = (name) => readText(`${FIXTURES}/${name}`).trim();

/** Every fixture holds this graph, this edit and this question. */
async function expected() {
  const graph = await openGraph('a b 1\nb c 2\nc d 3\nd a 4\nc a 5\nd e 6\ne b 7\n', {
    directed: true,
  });
  await graph.edit({ add: [['e', 'a', 9]] });
  const options = { measure: 'truncated-hitting-to', horizon: 6, k: 3, tolerance: 0 };
  return (await graph.nearest('a', options).finally(() => graph.close())).results;
}

for (const name of readdirSync(inRoot(FIXTURES)).filter((name) => !name.startsWith('kept'))) {
  test(`${name} opens with its answer`, async (t) => {
    let url = APP + fixture(name);
    if (name.startsWith('page')) {
      const path = join(scratch.path, name);
      assert.equal(nearwalk(['page', inRoot(`${FIXTURES}/${name}`), '-o', path]).status, 0);
      url = pathToFileURL(path).href;
    }
    const page = await visit(t, url, { offline: true });
    await answered(page, 'Ann');
    const [rows, results] = [await readTable(page), await expected()];
    assert.deepEqual(
      rows.map(({ node }) => node),
      results.map(({ node }) => node),
    );
    const slides = (await readTrail(page)).filter((title) => title.startsWith('Slide'));
    assert.equal(slides.length, /page-v[23]/.test(name) ? 2 : 0);
    for (const [at, { score }] of results.entries())
      assert.ok(Math.abs(rows[at].score - score) < 0.01);
  });
}

test('a link of version 1 that names no measure means the truncated commute time', async (t) => {
  const page = await visit(t, `${APP}#v=1&sample=karate`);
  await answered(page, '1');
  await page.waitForURL(/measure=truncated-commute/);
});

test('a newer or damaged link or page says so, and the app goes on', async (t) => {
  const page = await visit(t, `${APP}#sample=karate`);
  const says = (pattern) => page.getByRole('alert').getByText(pattern).waitFor();
  const [link, saved] = [fixture('link-v1.txt'), fixture('page-v1.html')];
  for (const [fragment, pattern] of [
    [link.replace('v=1', 'v=99'), /A newer Nearwalk made it: it is version 99/],
    [link.slice(0, -6), /damaged or cut short/],
    ['#v=one', /version is missing/],
    ['#sample=magic', /no sample "magic"/],
    ['#sample=karate&measure=constructor', /"measure" must be one of/],
    ['#sample=karate&edits=[1]', /"edits" must be a list/],
    ['#sample=karate&views={', /"views" is not valid JSON/],
    ['#sample=karate&k=many', /"k" must be a whole number/],
  ]) {
    await page.goto(APP + fragment);
    await says(pattern);
  }
  for (const [text, pattern] of [
    [saved.replace('"version":1', '"version":99'), /it is version 99/],
    [saved.replace('"version":1', '"version":2,"tour":[{"caption":7}]'), /"tour" must be a list/],
    [saved.slice(0, -60), /It is damaged or cut short/],
    [saved.replace('"nodes":["a"]', '"nodes":7'), /"nodes" must be a list/],
  ]) {
    await drop(page, 'lesson.html', text);
    await says(pattern);
    const { status, stderr } = nearwalk(['page', '-'], text);
    assert.equal(status, 2);
    assert.match(stderr, pattern);
  }
  await drop(page, 'lesson.html', saved);
  await answered(page, 'Ann');
});

test('the command line writes no page that would not open, and spares its input', () => {
  const file = scratch.write('edges.txt', 'ann bo\nbo cy\n');
  const out = join(scratch.path, 'never.html');
  for (const [args, pattern] of [
    [['an', '-o', out], /"an".*ann/],
    [['ann', '--target', 'zed', '-o', out], /"zed"/],
    [['--remove', 'ann,cy', '-o', out], /"ann".*"cy"/],
    [['--measure', 'magic', '-o', out], /must be one of/],
    [['-o', file], /would overwrite/],
  ]) {
    const { status, stderr } = nearwalk(['page', file, ...args]);
    assert.equal(status, 2);
    assert.match(stderr, pattern);
  }
  assert.throws(() => readFileSync(out), { code: 'ENOENT' });
});
