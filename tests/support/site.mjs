/** A course's web site, as plain as they come, and a browser to visit it. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { after, before } from 'node:test';
import { inRoot, readText } from '../../scripts/lib/files.mjs';
import { launchChromium } from './browser.mjs';

const FOLDER = '/courses/networks/';
/** Anything else, WebAssembly included, goes out as plain text. */
const TYPES = { '.html': 'text/html', '.js': 'text/javascript' };

export const SCRIPT = '<script src="nearwalk-element.js"></script>';

export const html = (body) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Course</title><link rel="icon" href="data:,"><main><h1>Course</h1>${body}</main></html>`;

/** Serves `files` by name, and else dist/, under a sub-path until the test ends. */
export async function serveSite(t, files, headers = {}) {
  const requested = [];
  const server = createServer((request, response) => {
    const name = request.url.split('?')[0].replace(FOLDER, '') || 'index.html';
    const built = inRoot(`dist/${name}`);
    requested.push(name);
    const isBuilt = !Object.hasOwn(files, name) && !name.includes('/') && existsSync(built);
    const body = isBuilt ? readFileSync(built) : files[name];
    const type = TYPES[extname(name)] ?? 'text/plain';
    response.writeHead(body ? 200 : 404, { 'Content-Type': type, ...headers }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => server.close().closeAllConnections();
  t.after(stop);
  return { url: `http://127.0.0.1:${server.address().port}${FOLDER}`, requested, stop };
}

/** One browser for the file. A visit fails its test on any uncaught error. */
export function useVisitor() {
  let browser;
  before(async () => {
    browser = await launchChromium();
  });
  after(() => browser?.close());

  return async function visit(t, url, options = {}) {
    const viewport = { width: 1100, height: 900 };
    const page = await browser.newPage({ reducedMotion: 'reduce', viewport, ...options });
    page.setDefaultTimeout(30_000);
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    t.after(async () => {
      await page.close();
      assert.deepEqual(faults, []);
    });
    await page.goto(url);
    return page;
  };
}

/** Waits until a figure has drawn its answer, and returns the ids that it lists. */
export async function listed(figure) {
  const outcome = figure.locator('.picture[aria-busy=false], [role=alert]').first();
  assert.notEqual(await outcome.getAttribute('role'), 'alert', await outcome.textContent());
  return figure.evaluate((element) => element.answer.results.map(({ node }) => node));
}

/** The fenced blocks of one language in a page of the manual. */
export function snippets(page, language) {
  const blocks = readText(`docs/${page}`).matchAll(/^(`{3,})(\w*)\n(.*?)^\1$/gms);
  return [...blocks].filter((block) => block[2] === language).map((block) => block[3]);
}
