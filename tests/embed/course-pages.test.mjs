/** What a teacher does with a figure: embeds any file, moves it, writes Markdown, meets old browsers. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { inRoot, readText } from '../../scripts/lib/files.mjs';
import { answered, open } from '../browser/driver.mjs';
import { documents, parquetOf, tarOf } from '../read/files.mjs';
import { scratchFolder } from '../support/scratch.mjs';
import { html, listed, SCRIPT, serveSite, snippets, useVisitor } from '../support/site.mjs';

const visit = useVisitor();
const scratch = scratchFolder();
const APP = pathToFileURL(inRoot('dist/nearwalk.html')).href;
const TAG = '<nearwalk-graph query="a">a b\nb c\n</nearwalk-graph>';

test('Embed works with only the files that its dialog names', async (t) => {
  const app = await visit(t, `${APP}#sample=karate`);
  await answered(app);
  const files = {
    'g.gml': documents.gml,
    'g.adjlist': 'b c é\nc d e\n',
    'g.parquet': parquetOf({ source: ['b', 'b'], target: ['c', 'x'] }),
    'g.tar.gz': Uint8Array.from(gzipSync(tarOf({ 'edges.csv': 'b,c\nc,y\n' }))),
    'g.csv': 'b,c\nc,z\n',
  };
  for (const [name, content] of Object.entries(files)) {
    await open(app, name, content);
    await app.waitForFunction((name) => document.title.includes(name), name);
    await answered(app);
    await app.getByRole('button', { name: 'Share', exact: true }).click();
    await app.getByText('In your own page').click();
    const note = await app.locator('dialog[open] > p').textContent();
    const snippet = await app.locator('dialog[open] textarea').inputValue();
    await app.keyboard.press('Escape');
    assert.equal(note.includes('nearwalk-formats.js'), name !== 'g.csv', note);

    const absent = note.includes('nearwalk-formats.js') ? {} : { 'nearwalk-formats.js': undefined };
    const site = { 'index.html': html(snippet), ...(note.includes(name) && { [name]: content }) };
    const page = await visit(t, (await serveSite(t, { ...site, ...absent })).url);
    await listed(page.locator('nearwalk-graph'));
    const edges = await page.locator('nearwalk-graph').evaluate(({ graph }) => graph.summary.edges);
    assert.equal(edges, name === 'g.adjlist' ? 4 : 2, name);
    await page.close();
  }
});

test('a figure that lacks the readers says where to get them', async (t) => {
  const body = `${SCRIPT}<nearwalk-graph src="g.gml"></nearwalk-graph>`;
  const files = {
    'index.html': html(body),
    'g.gml': documents.gml,
    'nearwalk-formats.js': undefined,
  };
  const page = await visit(t, (await serveSite(t, files)).url);
  assert.match(await page.getByRole('alert').textContent(), /nearwalk-formats\.js.*dist folder/);
});

test('a figure keeps its styles and its graph in a frame, and follows the frame’s size', async (t) => {
  const page = await visit(
    t,
    (
      await serveSite(t, {
        'index.html': html(`${SCRIPT + TAG}<iframe width="500" height="900"></iframe>`),
      })
    ).url,
  );
  await listed(page.locator('nearwalk-graph'));
  await page.evaluate(() => {
    const figure = document.querySelector('nearwalk-graph');
    window.graphBefore = figure.graph;
    document.querySelector('iframe').contentDocument.body.append(figure);
    figure.query = 'c';
  });
  const figure = page.locator('iframe').contentFrame().locator('nearwalk-graph');
  await figure.locator('.ranking [data-node=a]').waitFor();
  assert.deepEqual(await listed(figure), ['b', 'a']);
  assert.equal(await figure.evaluate(({ graph }) => graph === window.parent.graphBefore), true);
  const [frame, node] = [
    await figure.boundingBox(),
    await figure.locator('.picture svg text').first().boundingBox(),
  ];
  assert.ok(node.x > frame.x && node.x + node.width < frame.x + frame.width);
  assert.equal(
    await figure.locator('.figure').evaluate((root) => getComputedStyle(root).isolation),
    'isolate',
  );
});

test('a server can import the element', async () => {
  await import('nearwalk/element');
  assert.equal(globalThis.customElements, undefined);
});

test('the Markdown recipe works through Pandoc, beside its script and as one file', async (t) => {
  scratch.write('site/week3.md', snippets('hosting.md', 'markdown')[0]);
  scratch.write('site/nearwalk-element.js', readText('dist/nearwalk-element.js'));
  for (const command of snippets('hosting.md', 'sh')[0].trim().split('\n')) {
    const [program, ...args] = command.split(' ');
    execFileSync(program, args, { cwd: join(scratch.path, 'site'), stdio: 'pipe' });
    const built = join(scratch.path, 'site', args.at(-1));
    const alone =
      command.includes('contained') && scratch.write('alone/page.html', readFileSync(built));
    const page = await visit(t, pathToFileURL(alone || built).href, { offline: true });
    assert.deepEqual((await listed(page.locator('nearwalk-graph'))).sort(), [
      'Bern',
      'Riga',
      'Rome',
    ]);
  }
});

test('an old browser is told so plainly, by the app and by a figure', async (t) => {
  const { url } = await serveSite(t, { 'index.html': html(SCRIPT + TAG) });
  const page = await visit(t, 'about:blank');
  await page.addInitScript('delete Array.prototype.toSorted');
  const versions = /Chrome (?:or Edge )?(\d+), Firefox (\d+) or Safari ([\d.]+\d)/;
  for (const name of ['index.html', 'nearwalk.html']) {
    await page.goto(url + name);
    const message = await page.locator('p', { hasText: 'too old' }).textContent();
    assert.deepEqual(
      versions.exec(message).slice(1),
      versions.exec(readText('docs/hosting.md')).slice(1),
    );
  }
});

test('without light-dark() the colours are the same, in both themes', async (t) => {
  // No browser knows the function by this other name.
  const old = (name) => readText(`dist/${name}`).replaceAll('light-dark(', 'dusk-dawn(');
  const figures = ['auto', 'light', 'dark']
    .map((theme) => TAG.replace('>', ` theme="${theme}">`))
    .join('');
  const { url } = await serveSite(t, {
    'new.html': html(SCRIPT + figures),
    'old.html': html(SCRIPT.replace('nearwalk-element', 'old') + figures),
    'old.js': old('nearwalk-element.js'),
    'old-app.html': old('nearwalk.html'),
  });
  const page = await visit(t, 'about:blank');
  async function colours(name) {
    await page.goto(url + name);
    await page.locator('.nearwalk').first().waitFor();
    const found = [];
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      const styles = (roots) =>
        roots
          .map((root) => getComputedStyle(root))
          .map(({ color, backgroundColor }) => [color, backgroundColor]);
      found.push(await page.locator('.nearwalk').evaluateAll(styles));
    }
    assert.notDeepEqual(found[0], found[1]);
    return found;
  }
  assert.deepEqual(await colours('old.html'), await colours('new.html'));
  assert.deepEqual(await colours('old-app.html'), await colours('nearwalk.html'));
});

test('a tour steps through its slides, and its captions stay text', async (t) => {
  const tag = snippets('embedding.md', 'html').find((text) => text.includes('tour='));
  const body = SCRIPT + tag.replace('His rival', '<img src=x> rival');
  const page = await visit(t, (await serveSite(t, { 'index.html': html(body) })).url);
  const figure = page.locator('nearwalk-graph');
  assert.equal((await listed(figure)).length, 5);
  await figure.getByRole('button', { name: 'Next slide' }).click();
  await figure.getByText('<img src=x> rival').waitFor();
  await page.waitForFunction(
    () => document.querySelector('nearwalk-graph').answer?.measure === 'katz',
  );
  await figure.evaluate((element) => element.setAttribute('tour', '{}'));
  assert.match(await page.getByRole('alert').textContent(), /"tour" must be a list/);
});

test('attributes filter, name, colour and sharpen a figure, and say what weights mean', async (t) => {
  const body = `${SCRIPT}<nearwalk-graph query="a" where='{"team": "red"}' name-by="city" color-by="team"
      precision="0.000001" distances min-weight="0.2" negatives="drop">
    <script type="text/plain">a b 1\nb c 2\nc d 1\na d 50\nb d -1</script>
    <script type="text/plain" data-nodes>id,team,city\na,red,Oslo\nb,blue,Bern\nc,red,Riga\nd,red,Rome</script>
  </nearwalk-graph>`;
  const page = await visit(t, (await serveSite(t, { 'index.html': html(body) })).url);
  const figure = page.locator('nearwalk-graph');
  assert.deepEqual(await listed(figure), ['c', 'd']);
  await figure.locator('.ranking').getByText('Riga').waitFor();
  await figure.locator('.legend').getByText('red', { exact: true }).waitFor();
  assert.deepEqual(
    await figure.evaluate(({ graph, answer }) => [graph.summary.edges, answer.precision]),
    [3, 1e-6],
  );
});
