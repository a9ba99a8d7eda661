import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import {
  answered,
  ask,
  drop,
  grid,
  NO_GRAPH,
  open,
  readPicture,
  readTable,
  setNumber,
  showProof,
  useBrowser,
} from './driver.mjs';

const visit = useBrowser();

/** Truncated commute times from the definition, one sweep of the whole graph a step. */
function commuteTimes(text, query, others, horizon = 10) {
  const neighbours = new Map();
  for (const row of text.trim().split('\n')) {
    const [a, b] = row.split(' ');
    neighbours.set(a, [...(neighbours.get(a) ?? []), b]);
    neighbours.set(b, [...(neighbours.get(b) ?? []), a]);
  }
  function timesTo(target) {
    let time = {};
    for (let step = 0; step < horizon; step++) {
      const next = {};
      for (const [node, list] of neighbours) {
        const total = list.reduce((sum, other) => sum + (time[other] ?? 0), 0);
        next[node] = node === target ? 0 : 1 + total / list.length;
      }
      time = next;
    }
    return time;
  }
  const back = timesTo(query);
  return others.map((node) => timesTo(node)[query] + back[node]);
}

test('a dropped edge list is ranked, and drawn with its boundary', async (t) => {
  const page = await visit(t, NO_GRAPH);
  await open(page, 'grid.txt', grid(30));
  assert.match(
    await page.textContent('.graph-line'),
    /900 nodes and 1,740 edges, read as undirected/,
  );
  await page.getByRole('button', { name: 'Shortest round trip?' }).click();
  await showProof(page);
  await setNumber(page, 'Results', 8);
  await ask(page, '15_15');
  assert.match(
    await page.textContent('.outcome'),
    /Top 8 certain to within 1%, scores and order too\. Measure: .* Read .* edges in \d/,
  );

  const rows = await readTable(page);
  const names = rows.map(({ node }) => node);
  assert.deepEqual(names.slice(0, 4).sort(), ['14_15', '15_14', '15_16', '16_15']);
  assert.deepEqual(names.slice(4).sort(), ['14_14', '14_16', '16_14', '16_16']);
  commuteTimes(grid(30), '15_15', names).forEach((truth, index) => {
    assert.ok(rows[index].lower <= truth && truth <= rows[index].upper, names[index]);
  });

  const marks = await readPicture(page);
  const withRole = (wanted) => marks.filter(({ role }) => role === wanted);
  assert.deepEqual(
    withRole('query').map(({ node, distance }) => [node, distance]),
    [['15_15', 0]],
  );
  const results = withRole('result').sort((a, b) => a.distance - b.distance);
  assert.deepEqual(
    results.map(({ node }) => node),
    names,
  );
  assert.ok(withRole('explored').length > 0);
  assert.ok(withRole('boundary').length > 0);
  for (const { stubs, distance } of withRole('boundary')) {
    assert.ok(stubs && distance > results.at(-1).distance);
  }
});

for (const method of ['push', 'hybrid']) {
  test(`the replay of ${method} grows the neighbourhood and ends on the answer`, async (t) => {
    const graph = gzipSync(grid(30)).toString('base64url');
    const page = await visit(t, `#method=${method}&tolerance=0.05&node=15_15&graph=${graph}`);
    const promise = method === 'push' ? /certain/ : /probable .* with 95% confidence/;
    assert.match(await page.textContent('.outcome'), promise);
    const [lastRows, lastMarks] = [await readTable(page), await readPicture(page)];

    await page.getByRole('slider').press('Home');
    await page.getByText('Round 1 of').waitFor();
    assert.match(await page.textContent('.outcome'), /not settled/);
    const width = ([{ lower, upper }]) => upper - lower;
    assert.ok(width(await readTable(page)) > width(lastRows));
    assert.ok((await readPicture(page)).length <= lastMarks.length);

    await page.getByRole('slider').press('End');
    assert.deepEqual(await readTable(page), lastRows);
    assert.deepEqual(await readPicture(page), lastMarks);
  });
}

test('cancelling a long query leaves the graph usable', async (t) => {
  const page = await visit(t, NO_GRAPH);
  await open(page, 'grid.txt', grid(150));
  await page.getByRole('button', { name: 'Shortest round trip?' }).click();
  await page.getByText('Expert options').click();
  await page.getByLabel('Method').selectOption('exact');
  await setNumber(page, 'Horizon', 100_000);
  await page.getByRole('progressbar').waitFor();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByText('Cancelled.').waitFor();
  assert.doesNotMatch(await page.textContent('.outcome'), /certain to/);

  await setNumber(page, 'Horizon', 10);
  await ask(page, '0_0');
  const names = (await readTable(page)).map(({ node }) => node);
  assert.deepEqual(names.slice(0, 2).sort(), ['0_1', '1_0']);
});

test('a malformed row is reported with its line, and the open graph stays open', async (t) => {
  const page = await visit(t, '#sample=karate');
  await drop(page, 'broken.csv', 'a,b,1\nb,c,2\nc,d,1\nlonely\nd,e,1\n');
  assert.match(await page.getByRole('alert').textContent(), /broken\.csv.*line 4/i);
  assert.match(await page.textContent('.graph-line'), /34 nodes and 78 edges/);
  await ask(page, '34');
  assert.equal((await readTable(page)).length, 10);
});

test('pasted edges open, stay text, and can be read again as directed', async (t) => {
  const page = await visit(t, '#sample=karate');
  await page.getByRole('button', { name: 'Paste' }).click();
  await page.getByRole('textbox').fill('<b>a</b>,b\nb,c\nc,d\n');
  await page.getByRole('button', { name: 'Open these edges' }).click();
  await page.getByText('4 nodes and 3 edges').waitFor();
  await ask(page, 'c');
  await page.getByRole('button', { name: '<b>a</b>' }).waitFor();

  await page.getByLabel('Measure', { exact: true }).selectOption('truncated-hitting-from');
  await page.getByRole('button', { name: 'Change' }).click();
  await page.getByLabel('Direction').selectOption('directed');
  await page.getByText('read as directed').waitFor();
  await answered(page, 'c');
  const [{ node, lower, upper }, ...rest] = await readTable(page);
  assert.deepEqual([node, rest], ['d', []]);
  assert.ok(lower <= 1 && 1 <= upper);
});
