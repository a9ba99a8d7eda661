import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import axe from 'axe-core';
import { measures, openGraph, parameters } from 'nearwalk';
import { readText } from '../../scripts/lib/files.mjs';
import { html, listed, SCRIPT, serveSite, snippets, useVisitor } from '../support/site.mjs';

const visit = useVisitor();
const EDGES = 'a b 1\nb c 2\nc d 3\nd e 4\ne a 5\nb d 6\n';

async function show(t, body, files = {}) {
  const { url } = await serveSite(t, { 'index.html': html(SCRIPT + body), ...files });
  const page = await visit(t, url);
  return { page, figure: page.locator('nearwalk-graph').first() };
}

/** Sets properties, and returns the detail of the next event of a kind. */
function change(figure, properties, kind = 'answer') {
  return figure.evaluate(
    (element, [properties, kind]) =>
      new Promise((resolve) => {
        element.addEventListener(`nearwalk-${kind}`, ({ detail }) =>
          resolve({ ...detail, message: detail.message, trace: undefined }),
        );
        Object.assign(element, properties);
      }),
    [properties, kind],
  );
}

async function truth(edges, call, ...args) {
  const graph = await openGraph(edges);
  return graph[call](...args).finally(() => graph.close());
}

test('the script is at most 450 kB gzipped, and reads the same in any encoding', () => {
  const script = readText('dist/nearwalk-element.js');
  const { length } = gzipSync(script);
  assert.ok(length <= 450_000, `${length} bytes`);
  assert.ok(!/[^\0-~]/.test(script));
});

test('attributes and text update the figure in place', async (t) => {
  const { figure } = await show(
    t,
    `<nearwalk-graph query="a" tolerance="0">${EDGES}</nearwalk-graph>`,
  );
  await listed(figure);
  const first = await figure.evaluateHandle((element) => ({
    graph: element.graph,
    canvas: element.shadowRoot.querySelector('.picture-canvas'),
  }));
  const kept = () =>
    figure.evaluate(
      (element, { graph, canvas }) => ({
        graph: element.graph === graph,
        canvas: canvas.isConnected,
      }),
      first,
    );
  const same = (answer, wanted) => {
    assert.deepEqual(
      answer.results.map(({ node }) => node),
      wanted.results.map(({ node }) => node),
    );
    assert.ok(Math.abs(answer.results[0].score - wanted.results[0].score) < 1e-9);
  };

  const options = { measure: 'truncated-hitting-to', horizon: 4, k: 3, tolerance: 0 };
  same(
    await change(figure, { query: 'c', ...options }),
    await truth(EDGES, 'nearest', 'c', options),
  );
  const set = await truth(EDGES, 'nearest', ['a', 'c'], options);
  same(await change(figure, { query: ['a', 'c'] }), set);
  assert.deepEqual(await kept(), { graph: true, canvas: true });

  const longer = `${EDGES}a f 9\n`;
  same(await change(figure, { text: longer }), await truth(longer, 'nearest', ['a', 'c'], options));
  assert.deepEqual(await kept(), { graph: false, canvas: true });

  const standing = await change(figure, { round: 1, measure: null, query: 'a' }, 'answer');
  assert.equal(standing.measure, 'truncated-commute');
  await figure.getByText(/^Round 1 of/).waitFor();
  assert.equal((await change(figure, { round: 2 }, 'round')).round, 2);

  const pair = await change(figure, { target: 'd', measure: 'resistance', tolerance: null });
  const { score } = await truth(longer, 'between', 'a', 'd', { measure: 'resistance' });
  assert.ok(Math.abs(pair.score / score - 1) < 1e-3);

  const missing = await figure.evaluate(
    (element, names) => names.filter((name) => !(name in element)),
    Object.keys(parameters),
  );
  assert.deepEqual(missing, []);
});

test('its engine gives the answers of the package', async (t) => {
  const { page } = await show(t, '');
  const questions = Object.entries(measures).flatMap(([measure, { ranking, pair }]) => [
    ...ranking.map((method) => ['nearest', 3, { measure, method, walks: 1000 }]),
    ...pair.map((method) => ['between', 3, 40, { measure, method, walks: 1000 }]),
  ]);
  const edges = Array.from({ length: 400 }, (_, at) => [at % 97, (at * at) % 89, 1 + (at % 3)]);
  const askAll = async ({ edges, questions }, open = window.Nearwalk.openGraph) => {
    const graph = await open(edges);
    const answers = [];
    for (const [call, ...args] of questions) answers.push(await graph[call](...args));
    graph.close();
    return answers;
  };
  questions.push(['nearest', 3, { where: { group: 1 } }], ['overview'], ['unusualLinks']);
  const given = { edges, questions };
  assert.deepEqual(await page.evaluate(askAll, given), await askAll(given, openGraph));
  const evaluate = { edges, questions: [['evaluate', { measures: ['jaccard'], workers: 1 }]] };
  const recallOf = ([{ measures }]) => measures[0].recall;
  assert.equal(
    recallOf(await page.evaluate(askAll, evaluate)),
    recallOf(await askAll(evaluate, openGraph)),
  );
});

test("it reports the reader's picks and every kind of fault, and recovers", async (t) => {
  const { page, figure } = await show(t, `<nearwalk-graph query="a">${EDGES}</nearwalk-graph>`);
  const [closest] = await listed(figure);
  await page.evaluate(() => {
    window.picks = [];
    document.addEventListener('nearwalk-select', ({ detail }) => window.picks.push(detail));
  });
  await figure.locator('tbody').getByRole('button').first().press('Enter');
  await figure.locator('.headline').getByText(closest, { exact: true }).waitFor();
  assert.equal(await figure.evaluate((element) => element.query), closest);
  await change(figure, { query: 'a' });
  assert.deepEqual(await page.evaluate('picks'), [
    { node: closest, nodes: [closest], target: undefined },
  ]);

  for (const [name, value, good, pattern] of [
    ['query', 'nobody', 'b', /nobody/],
    ['measure', 'magic', null, /"measure" must be one of .*katz/],
    ['view', 'magic', null, /"view" must be one of nearest/],
    ['k', 0, 2, /"k" must be a whole number/],
    ['edits', '[{', null, /"edits" is not valid JSON/],
    ['src', 'absent.csv', null, /404/],
    ['sample', 'magic', null, /no sample "magic"/],
    ['text', 'a b 1\nb c -1\n', EDGES, /line 2/i],
  ]) {
    const { message } = await change(figure, { [name]: value }, 'error');
    assert.match(message, pattern);
    await figure.getByRole('alert').getByText(message).waitFor();
    await change(figure, { [name]: good });
  }
});

test('each control and panel can be left out, and axe finds no fault', async (t) => {
  const { page, figure } = await show(
    t,
    '<nearwalk-graph sample="karate" controls="all"></nearwalk-graph>',
  );
  await listed(figure);
  await figure.getByRole('button', { name: 'Export' }).click();
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  assert.deepEqual(
    violations.map(({ id }) => id),
    [],
  );

  const countShown = (properties) =>
    figure.evaluate(async (element, properties) => {
      Object.assign(element, { controls: 'all', panels: 'all' }, properties);
      await new Promise((resolve) => setTimeout(resolve));
      return [...element.shadowRoot.querySelectorAll('*')].filter((part) => part.checkVisibility())
        .length;
    }, properties);
  const guide = readText('docs/embedding.md');
  for (const kind of ['controls', 'panels']) {
    const names = guide.match(new RegExp(`\`${kind}\` \\| Any of \`(.*?)\``))[1].split(' ');
    // Only a pair has bounds to chart, and a card waits for a click.
    for (const name of names.filter((name) => name !== 'bounds' && name !== 'card')) {
      const without = await countShown({ [kind]: names.filter((other) => other !== name) });
      assert.ok(without < (await countShown({})), name);
    }
  }
});

test('with the panel card, a click pins a reason and leaves the query', async (t) => {
  const { figure } = await show(
    t,
    '<nearwalk-graph sample="karate" query="1" panels="all"></nearwalk-graph>',
  );
  const [first] = await listed(figure);
  await figure.locator(`.ranking tr[data-node="${first}"]`).getByRole('button').first().click();
  await figure.getByRole('button', { name: 'Ask from here' }).waitFor();
  await figure.getByText(/carries \d+%/).waitFor();
  assert.equal(await figure.evaluate(({ query }) => query), '1');
});

test('styles leak neither in nor out', async (t) => {
  const body =
    '<p class="hint button">Text</p><nearwalk-graph sample="karate" style="width: 800px"></nearwalk-graph>';
  const { page, figure } = await show(t, body);
  await listed(figure);
  const looks = () =>
    figure.evaluate(({ shadowRoot }) =>
      [...shadowRoot.querySelectorAll('h2, td, input, text, .hint')].map((part) => {
        const style = getComputedStyle(part);
        const names = 'font color fill letter-spacing text-transform text-align direction width';
        return names.split(' ').map((name) => style.getPropertyValue(name));
      }),
    );
  const before = await looks();
  await page.addStyleTag({
    content: `html { font-size: 40px; direction: rtl; --ink: red; --text: 3em }
      * { color: lime !important; font: italic 30px/3 cursive !important; text-align: center;
          letter-spacing: 4px !important; text-transform: uppercase; fill: red }`,
  });
  assert.deepEqual(await looks(), before);
  assert.equal(
    await page.evaluate('getComputedStyle(document.querySelector("p")).display'),
    'block',
  );
  assert.equal(
    await page.evaluate('document.styleSheets.length + document.adoptedStyleSheets.length'),
    1,
  );
});

test('of twenty, only those in sight start, and a removed one ends its worker', async (t) => {
  const { page, figure } = await show(t, `<nearwalk-graph>${EDGES}</nearwalk-graph>`.repeat(20));
  const last = page.locator('nearwalk-graph').last();
  const running = () =>
    page.$$eval('nearwalk-graph', (all) => all.filter(({ graph }) => graph).length);
  await listed(figure);
  const [worker] = page.workers();
  assert.ok(page.workers().length <= 3);
  await last.scrollIntoViewIfNeeded();
  await listed(last);
  assert.ok((await running()) <= 6);

  const survivesMove = await last.evaluate(async (element) => {
    const { graph } = element;
    element.parentNode.append(element);
    await new Promise((resolve) => setTimeout(resolve));
    return element.graph === graph;
  });
  assert.ok(survivesMove);
  const ended = once(worker, 'close');
  await page.$eval('main', (main) => main.replaceChildren());
  await ended;
  await Promise.all(page.workers().map((other) => once(other, 'close')));
});

test("the guide's snippets run", async (t) => {
  const files = { 'edges.csv': 'from,to\na,b\nb,c\nc,a\n', 'nodes.csv': 'id,label\na,Ann\nb,Bo\n' };
  const { page } = await show(t, snippets('embedding.md', 'html').join(''), files);
  const answers = [];
  for (const figure of await page.locator('nearwalk-graph').all()) {
    await figure.scrollIntoViewIfNeeded();
    await figure.locator('figure').first().waitFor();
    answers.push(await figure.evaluate(({ answer }) => answer));
  }
  const labels = answers.map(({ results }) => results?.map(({ label }) => label));
  assert.equal(labels[0].length, 5);
  assert.ok(labels[1].includes('Ann') || labels[1].includes('Bo'));
  assert.deepEqual(labels[2], ['Bern', 'Riga', 'Rome']);
  assert.deepEqual(labels[3], ['<sales>', 'c']);
  assert.equal(answers[4].measure, 'resistance');
  assert.equal(answers[6].measure, 'hitting');

  await page.getByLabel('Horizon', { exact: true }).fill('30');
  await page.waitForFunction(() => document.querySelector('#walk').answer?.results[0].score > 20);
  assert.match(await page.locator('#closest').textContent(), /^Closest: \d+$/);
});

test('a pair with its table hidden asks for no other measure', async (t) => {
  const tag = `<nearwalk-graph query="a" target="c" panels="picture">${EDGES}</nearwalk-graph>`;
  const { page, figure } = await show(t, tag);
  await figure.locator('.outcome[data-phase=done]').waitFor({ state: 'attached' });
  // A twin with its table on show starts later, so once it has finished, this one has had its turn.
  await figure.evaluate((element) => {
    const twin = element.cloneNode(true);
    Object.assign(twin, { panels: 'table', loading: 'eager' });
    element.after(twin);
  });
  await page.locator('nearwalk-graph').last().locator('.scores[data-phase=done]').waitFor();
  assert.equal(await figure.locator('.scores').getAttribute('data-phase'), 'idle');
  await figure.evaluate((element) => element.setAttribute('panels', 'table'));
  await figure.locator('.scores[data-phase=done]').waitFor();
});
