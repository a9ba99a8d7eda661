import assert from 'node:assert/strict';
import { test } from 'node:test';
import { documents, zipOf } from '../read/files.mjs';
import {
  answered,
  ask,
  drop,
  NO_GRAPH,
  open,
  setNumber,
  useBrowser,
  violations,
} from './driver.mjs';

const visit = useBrowser();

const file = (name, content) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
const pick = (page, ...files) =>
  page.locator('header input[type=file]').first().setInputFiles(files);

test('the preview changes how a table is read, and the counts follow', async (t) => {
  const page = await visit(t, NO_GRAPH);
  const counts = (text) => page.locator('.graph-line').getByText(text).waitFor();
  await open(page, 'calls.csv', 'from,to,via,calls\n1,2,x,3\n2,1,x,4\n2,3,y,1\n');
  await counts('3 nodes and 2 edges, read as undirected and unweighted');
  await page.getByRole('list', { name: 'Warnings' }).getByText('"calls" holds weights').waitFor();
  await page.getByRole('button', { name: 'How this was read' }).click();

  await page.getByLabel('Column 4').selectOption('weight');
  await counts('undirected and weighted');
  assert.equal(await page.getByRole('list', { name: 'Warnings' }).count(), 0);
  await page.getByLabel('Direction').selectOption('directed');
  await counts('3 nodes and 3 edges, read as directed');
  await page.getByLabel('Sources and targets').selectOption('two');
  await counts('5 nodes and 3 edges');
  await page.getByLabel('Column 3').selectOption('target');
  await counts('4 nodes and 3 edges');
  await page.getByLabel('First row').selectOption('edge');
  await counts('7 nodes and 4 edges');
  await answered(page);
});

test('a close call shows the readings side by side, and one click picks', async (t) => {
  const page = await visit(t, NO_GRAPH);
  const row = (at) => `ann${at % 23},shop${(at * 7) % 31},tea${(at * at) % 41}\n`;
  await open(
    page,
    'sales.csv',
    `wer,wo,was\n${Array.from({ length: 99 }, (_, at) => row(at)).join('')}`,
  );
  const choice = page.getByRole('group', { name: 'Which columns hold the nodes?' });
  const card = choice.getByRole('button', { name: 'Join "wer" to "was"' });
  await card.getByText('44 nodes, 95 edges').waitFor();
  assert.match(await card.textContent(), /ann0 – tea0ann1 – tea1/);
  assert.equal(await choice.getByRole('button').count(), 3);
  assert.deepEqual(await violations(page), []);
  await card.click();
  await page.locator('.graph-line').getByText('44 nodes and 95 edges').waitFor();
  assert.equal(await choice.count(), 0);
});

test('refusals and warnings have buttons, and what they choose adds up', async (t) => {
  const page = await visit(t, NO_GRAPH);
  const counts = (text) => page.locator('.graph-line').getByText(text).waitFor();
  await drop(page, 'roads.csv', 'from,to,km\na,b,2\nb,c,-1\nd\nc,a,50\nc,e,1\n');
  await page.getByRole('button', { name: 'Skip such rows' }).click();
  await page.getByRole('button', { name: 'Use "km" as lengths' }).click();
  await page.getByRole('button', { name: 'Drop the negative edges' }).click();
  await counts('4 nodes and 3 edges, read as undirected and weighted');
  await page.getByRole('button', { name: 'How this was read' }).click();
  await setNumber(page, 'Least weight', 0.1);
  await counts('4 nodes and 2 edges');
});

test('a guess at a matrix can be undone', async (t) => {
  const page = await visit(t, NO_GRAPH);
  await open(page, 'square.csv', ',x,y\na,1,2\nb,3,4\n');
  await page.getByText('4 nodes and 4 edges').waitFor();
  await page.getByRole('button', { name: 'How this was read' }).click();
  await page.getByLabel('Read as').selectOption('delimited');
  await page.getByText('4 nodes and 2 edges').waitFor();
});

test('a file that is refused can be read another way', async (t) => {
  const page = await visit(t, NO_GRAPH);
  await drop(page, 'signed.txt', 'a b 1\nb c -1\n');
  await page.getByRole('button', { name: 'Read it another way' }).click();
  assert.match(await page.locator('tr[data-faulty]').textContent(), /^2bc-1$/);
  await page.getByLabel('Column 3').selectOption('none');
  await page.getByText('3 nodes and 2 edges').waitFor();
});

test('a node table comes with the edges or after them, and its text stays text', async (t) => {
  const page = await visit(t, NO_GRAPH);
  const markup = '<img src=x onerror=alert(1)>';
  const nodes = `id,label,__proto__\na,${markup},=1+1\nb,\u202eB${'b'.repeat(1e5)},\u001b[2J\n`;
  await open(page, 'edges.csv', 'a,b\nb,__proto__\n');
  await drop(page, 'people.csv', nodes);
  await page.getByText('with a node table').waitFor();
  await ask(page, markup);
  await page.locator('.node-attributes').getByText('=1+1').waitFor();
  assert.equal(await page.locator('main img').count(), 0);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));

  await pick(page, file('z.csv', 'id,label\nx,Xavier\n'), file('y.csv', 'x,y\n'));
  await page.getByText('2 nodes and 1 edge, read as undirected and unweighted, with a').waitFor();
});

test('the other formats load with no request, and a refusal leaves the graph open', async (t) => {
  const page = await visit(t, NO_GRAPH);
  await pick(page, file('net.zip', await zipOf({ 'net.gexf': documents.gexf })));
  await page.getByText('4 nodes and 2 edges, read as directed').waitFor();
  await drop(page, 'huge.net', '*Vertices 9999999999\n');
  await page.getByRole('alert').getByText('at most').waitFor();
  await ask(page, 'c');
});
