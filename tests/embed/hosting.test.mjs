/** The places where course pages live, with the snippets of docs/hosting.md. */
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build, createServer, preview } from 'vite';
import { inRoot, readText } from '../../scripts/lib/files.mjs';
import { answered } from '../browser/driver.mjs';
import { scratchFolder } from '../support/scratch.mjs';
import { html, listed, SCRIPT, serveSite, snippets, useVisitor } from '../support/site.mjs';

const visit = useVisitor();
const scratch = scratchFolder();
const [FRAME, STRICT] = snippets('hosting.md', 'html');
const POLICY = snippets('hosting.md', 'text')[0].trim();
const EDGES = 'a b\nb c\n';
const TAG = `<nearwalk-graph query="a">${EDGES}</nearwalk-graph>`;
const GML = 'graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]';
const RARE_TAG = `<nearwalk-graph query="1">${GML}</nearwalk-graph>`;

const figureIn = (page, index = 0) => page.locator('nearwalk-graph').nth(index);

test('from a disk, with no network', async (t) => {
  for (const name of ['nearwalk-element.js', 'nearwalk-formats.js']) {
    scratch.write(`disk/${name}`, readText(`dist/${name}`));
  }
  const byName = '<nearwalk-graph src="edges.csv" loading="eager"></nearwalk-graph>';
  const file = scratch.write('disk/page.html', html(SCRIPT + TAG + RARE_TAG + byName));
  const page = await visit(t, pathToFileURL(file).href, { offline: true });
  assert.deepEqual(await listed(figureIn(page)), ['b', 'c']);
  assert.deepEqual(await listed(figureIn(page, 1)), ['2']);
  await page.getByText('Put the edges inside the tag').waitFor();
});

test('on a static host under a sub-path, and in a sandboxed frame there', async (t) => {
  const app = '<iframe src="nearwalk.html#sample=karate" sandbox="allow-scripts"></iframe>';
  const { url, requested } = await serveSite(t, {
    'index.html': html(`${SCRIPT}<nearwalk-graph src="e.csv" query="c"></nearwalk-graph>`),
    'frames.html': html(FRAME + app),
    'figure.html': html(SCRIPT + TAG + RARE_TAG.replace('>', ' loading="eager">')),
    'e.csv': EDGES,
  });
  const page = await visit(t, url);
  assert.deepEqual(await listed(figureIn(page)), ['b', 'a']);
  assert.deepEqual(requested, ['index.html', 'nearwalk-element.js', 'e.csv']);

  await page.goto(`${url}frames.html`);
  const [figureFrame, appFrame] = [0, 1].map((at) => page.locator('iframe').nth(at).contentFrame());
  assert.deepEqual(await listed(figureIn(figureFrame)), ['b', 'c']);
  assert.deepEqual(await listed(figureIn(figureFrame, 1)), ['2']);
  await assert.rejects(figureIn(figureFrame).evaluate('localStorage'), /sandboxed/);
  await appFrame.getByText('Top 10 certain').waitFor();
});

async function underPolicy(t, policy, body) {
  const files = { 'index.html': html(body).replace(/<link.*?>/, ''), 'edges.csv': EDGES };
  const { url, requested } = await serveSite(t, files, { 'Content-Security-Policy': policy });
  const page = await visit(t, 'about:blank');
  const complaints = [];
  page.on(
    'console',
    (message) => /policy/i.test(message.text()) && complaints.push(message.text()),
  );
  await page.goto(url);
  return { page, requested, complaints };
}

test('under the strict policy, with the wrong media type for WebAssembly', async (t) => {
  const { page, requested, complaints } = await underPolicy(t, POLICY, STRICT + RARE_TAG);
  assert.equal((await listed(figureIn(page))).length, 2);
  await figureIn(page).getByRole('button', { name: 'Export' }).click();
  await Promise.all([page.waitForEvent('download'), page.getByText('PNG').click()]);
  await figureIn(page, 1).scrollIntoViewIfNeeded();
  assert.deepEqual(await listed(figureIn(page, 1)), ['2']);
  assert.ok(requested.includes('nearwalk.wasm'));
  assert.deepEqual(complaints, []);
});

const inline = STRICT.replace(/<nearwalk-graph.*/, TAG);
for (const [what, policy, body, directive] of [
  ['a blob', POLICY, SCRIPT + TAG, 'worker-src blob:'],
  [
    'the worker',
    POLICY.replace("worker-src 'self'", "worker-src 'none'"),
    inline,
    "worker-src 'self'",
  ],
  [
    'WebAssembly',
    POLICY.replace(" 'wasm-unsafe-eval'", ''),
    inline,
    "script-src 'wasm-unsafe-eval'",
  ],
  ['the module', POLICY.replace(" connect-src 'self';", ''), inline, "connect-src 'self'"],
  ['the graph', POLICY.replace(" connect-src 'self';", ''), STRICT, "connect-src 'self'"],
]) {
  test(`a policy that blocks ${what} is told to add ${directive}`, async (t) => {
    const { page } = await underPolicy(t, policy, body);
    const message = await page.getByRole('alert').textContent();
    assert.ok(message.includes(`lacks "${directive}"`), message);
  });
}

test('in a fresh Vite app, in development and built', async (t) => {
  const root = join(scratch.path, 'vite');
  scratch.write('vite/package.json', '{ "type": "module" }');
  scratch.write('vite/index.html', html('<script type="module" src="/main.js"></script>'));
  scratch.write('vite/main.js', snippets('hosting.md', 'js')[0]);
  for (const name of ['package.json', 'dist']) {
    cpSync(inRoot(name), join(root, 'node_modules/nearwalk', name), { recursive: true });
  }
  const local = { host: '127.0.0.1', port: 0 };
  const options = { root, logLevel: 'error', server: local, preview: local };

  async function check(server) {
    t.after(() => server.close());
    const page = await visit(t, server.resolvedUrls.local[0]);
    await page.getByText('Closest to oslo: bern').waitFor();
    assert.equal((await listed(figureIn(page))).length, 10);
  }
  await check(await (await createServer(options)).listen());
  await build(options);
  await check(await preview(options));
});

test('the served app opens again once its server is gone', async (t) => {
  const { url, stop } = await serveSite(t, {});
  const page = await visit(t, `${url}nearwalk.html#sample=karate`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  stop();
  await page.goto('about:blank');
  await page.goto(`${url}nearwalk.html?again#sample=karate&node=34`);
  await answered(page, '34');
});
