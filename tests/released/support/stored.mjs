/** What users have stored: links, saved pages and kept graphs. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { answered, drop, readTable } from '../../browser/driver.mjs';
import { EDGES, PEOPLE, QUESTION, SLIDES } from './inputs.mjs';

const fixture = (root, name) => readFileSync(join(root, 'tests/share/fixtures', name), 'utf8');

const urlOf = (root, path) => pathToFileURL(join(root, path)).href;

export function describeChecksums(root) {
  const checksum = (name) => createHash('sha256').update(fixture(root, name)).digest('hex');
  return {
    link: checksum('link-v1.txt'),
    page: checksum('page-v1.html'),
    link2: checksum('link-v2.txt'),
    page2: checksum('page-v2.html'),
    kept: checksum('kept-v1.json'),
  };
}

const SAMPLE_FOR_VIEW = {
  nearest: 'karate',
  pair: 'karate',
  'two-measures': 'karate',
  map: 'karate',
  walk: 'karate',
  all: 'karate',
  evaluate: 'karate',
  labels: 'karate',
  recommend: 'recipes',
  search: 'papers',
  'unusual-links': 'karate',
  duplicates: 'flights',
};

/** Opens each fixture, and a link to each view, in the app. */
export async function describeOpening(root, page) {
  const app = urlOf(root, 'dist/nearwalk.html');
  async function ranking() {
    await answered(page, 'Ann');
    return (await readTable(page)).map(({ node, score }) => [node, score.toFixed(1)]);
  }
  await page.goto(app + fixture(root, 'link-v1.txt').trim());
  const link = await ranking();
  const views = {};
  for (const [view, sample] of Object.entries(SAMPLE_FOR_VIEW)) {
    await page.goto(`${app}#v=1&sample=${sample}&view=${view}`);
    const isShown = (view) =>
      (document.querySelector('.workspace')?.dataset.view ??
        document.querySelector('.view-switch select')?.value) === view;
    await page.waitForFunction(isShown, view);
    views[view] = sample;
  }
  await drop(page, 'saved.html', fixture(root, 'page-v1.html'));
  return { link, page: await ranking(), views };
}

const pack = (text) => gzipSync(text).toString('base64url');

const GRAPH = { title: 'people.txt', reading: { directed: true, minWeight: 2.5 } };

/** The id that release 1619133 gives to EDGES under that title. */
const KEPT_ID = 'fr-82h2m0';

function linkOf({ nodes, values, ...state }, graph) {
  const fields = Object.entries({ v: 2, ...GRAPH, ...state, ...values, ...graph }).map(
    ([name, value]) => [
      name.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`),
      typeof value === 'object' ? JSON.stringify(value) : value,
    ],
  );
  return `#${new URLSearchParams([...fields, ...nodes.map((node) => ['node', node])])}`;
}

function savedPage() {
  const graph = { ...GRAPH, data: pack(EDGES), nodes: pack(PEOPLE) };
  const saved = JSON.stringify({ version: 2, state: QUESTION, tour: SLIDES, graph });
  return `<!doctype html><script type="application/json" id="nearwalk-saved">${saved}</script>`;
}

/** Runs in a page without the app, which then finds the storage as that release left it. */
async function keep({ record, source, nodes }) {
  const request = indexedDB.open('nearwalk');
  request.onupgradeneeded = () => request.result.createObjectStore('kept');
  await new Promise((resolve) => request.addEventListener('success', resolve));
  const transaction = request.result.transaction('kept', 'readwrite');
  const store = transaction.objectStore('kept');
  store.put(record, `graph:${record.id}`);
  store.put(
    { source: new File([source], record.graph.title), nodes: new Blob([nodes]) },
    `files:${record.id}`,
  );
  await new Promise((resolve) => transaction.addEventListener('complete', resolve));
  request.result.close();
}

const sees = (page, text) => page.getByText(text).filter({ visible: true }).first().waitFor();

async function listOf(page, label) {
  await answered(page, label);
  return (await readTable(page)).map(({ node, score }) => [node, score.toPrecision(3)]);
}

/** The list that answers QUESTION, once its name, its column and its colours are on the page. */
async function questionIn(page) {
  for (const text of ['2008-06-01', 'bridge', 'team-x']) await sees(page, text);
  return listOf(page);
}

async function slidesIn(page) {
  const lists = [];
  for (const [at, { caption, state }] of SLIDES.entries()) {
    await page.getByRole('button', { name: `Slide ${at + 1}` }).click();
    await sees(page, caption);
    lists.push(await listOf(page, state.nodes[0].replace('n', 'Node ')));
  }
  return lists;
}

/** Link 2, saved page 2 and kept graph 1, each with every field in use. `newPage` has no storage. */
export async function describeWork(root, newPage) {
  const app = urlOf(root, 'dist/nearwalk.html');
  const files = { graph: pack(EDGES), nodeTable: pack(PEOPLE) };

  let page = await newPage();
  await page.goto(app + linkOf(QUESTION, files));
  const link = await questionIn(page);
  await page.goto(app + linkOf({ ...QUESTION, view: 'labels' }, files));
  await sees(page, 'Theirs');

  page = await newPage();
  await page.goto(`${app}#sample=karate`);
  await answered(page);
  await drop(page, 'saved.html', savedPage());
  const saved = [await questionIn(page), await slidesIn(page)];

  page = await newPage();
  await page.goto(urlOf(root, 'tests/share/fixtures/page-v1.html'));
  const keptAt = 1_790_000_000_000;
  const trail = SLIDES.map((slide, at) => ({ id: `1-${at}`, changedAt: keptAt, ...slide }));
  const record = { version: 1, id: KEPT_ID, keptAt, graph: GRAPH, state: QUESTION, trail };
  await page.evaluate(keep, { record, source: EDGES, nodes: PEOPLE });
  // The address that the app had, as after a reload.
  await page.goto(app + linkOf(QUESTION, { kept: KEPT_ID }));
  return { link, saved, kept: [await questionIn(page), await slidesIn(page)] };
}
