import assert from 'node:assert/strict';
import { test } from 'node:test';
import { documents, zipOf } from '../read/files.mjs';
import { answered, ask, drop, open, useBrowser } from './driver.mjs';

const visit = useBrowser();

const file = (name, content) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
const pick = (page, ...files) =>
  page.locator('header input[type=file]').first().setInputFiles(files);

test('the preview changes how a table is read, and the counts follow', async (t) => {
  const page = await visit(t);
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

test('a guess at a matrix can be undone', async (t) => {
  const page = await visit(t);
  await open(page, 'square.csv', ',x,y\na,1,2\nb,3,4\n');
  await page.getByText('4 nodes and 4 edges').waitFor();
  await page.getByRole('button', { name: 'How this was read' }).click();
  await page.getByLabel('Read as').selectOption('delimited');
  await page.getByText('4 nodes and 2 edges').waitFor();
});

test('a file that is refused can be read another way', async (t) => {
  const page = await visit(t);
  await drop(page, 'signed.txt', 'a b 1\nb c -1\n');
  await page.getByRole('button', { name: 'Read it another way' }).click();
  assert.match(await page.locator('tr[data-faulty]').textContent(), /^2bc-1$/);
  await page.getByLabel('Column 3').selectOption('none');
  await page.getByText('3 nodes and 2 edges').waitFor();
});

test('a node table comes with the edges or after them, and its text stays text', async (t) => {
  const page = await visit(t);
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
  const page = await visit(t);
  await pick(page, file('net.zip', await zipOf({ 'net.gexf': documents.gexf })));
  await page.getByText('4 nodes and 2 edges, read as directed').waitFor();
  await drop(page, 'huge.net', '*Vertices 9999999999\n');
  await page.getByRole('alert').getByText('at most').waitFor();
  await ask(page, 'c');
});
