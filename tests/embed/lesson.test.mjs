/** dist/lesson.html as a reader meets it: from a disk, offline. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { answered, eventually, search, violations } from '../browser/driver.mjs';
import { startServer } from '../support/cli.mjs';
import { useVisitor } from '../support/site.mjs';

const LESSON = new URL('../../dist/lesson.html', import.meta.url).href;
const visit = useVisitor();

async function read(t, options) {
  const page = await visit(t, 'about:blank', { offline: true, ...options });
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(LESSON);
  for (const question of await page.locator('.predict').all()) {
    const figure = question.locator('+ .reveal nearwalk-graph');
    assert.equal(await figure.isVisible(), false);
    await question.getByRole('button').first().press('Enter');
    await figure.waitFor();
  }
  await page.locator('h1').scrollIntoViewIfNeeded();
  await page.waitForFunction(
    () =>
      [...document.querySelectorAll('nearwalk-graph')].every(({ answer }) => answer) &&
      [...document.querySelectorAll('[data-say]')].every((slot) => slot.textContent !== '…'),
  );
  assert.deepEqual(
    requests.filter((url) => !/^(blob|data):/.test(url)),
    [LESSON],
  );
  return page;
}

/** What a section's sentences say, by name. */
async function said(page, id) {
  const slots = await page.$$eval(`#${id} [data-say]`, (all) =>
    all.map(({ dataset, textContent }) => [dataset.say, textContent]),
  );
  return Object.fromEntries(
    slots.map(([name, text]) => [name, /^\d/.test(text) ? Number(text) : text]),
  );
}

/** Presses a key on a section's slider, and waits for the named number to follow. */
async function slide(page, id, key, name) {
  const before = await said(page, id);
  await page.locator(`#${id}`).getByRole('slider').press(key);
  return eventually(async () => {
    const now = await said(page, id);
    assert.notEqual(now[name], before[name]);
    return now;
  });
}

const stepOf = async (page, id) => Number(await page.locator(`#${id} .replay input`).inputValue());

/** Whether the first figure's walkers move within ten frames of being in sight. */
function walkersMove(page) {
  return page.locator('#walkers .swarm').evaluate(async (swarm) => {
    swarm.scrollIntoView({ block: 'center', behavior: 'instant' });
    const drawings = new Set();
    for (let frame = 0; frame < 10; frame++) {
      await new Promise(requestAnimationFrame);
      drawings.add(swarm.innerHTML);
    }
    return drawings.size > 1;
  });
}

test('the figures bear out the prose, by keyboard alone', async (t) => {
  const page = await read(t, { reducedMotion: 'reduce' });

  await t.test('with reduced motion the walkers wait, part of the way out', async () => {
    assert.equal(await walkersMove(page), false);
    assert.equal(await stepOf(page, 'walkers'), 3);
    await page.locator('#walkers').getByRole('button', { name: 'Play' }).press('Enter');
    assert.equal(await walkersMove(page), true);
    await page.locator('#walkers .replay input').press('Home');
    await page.getByText('300 walkers are at 1 of the 14 nodes').waitFor();
  });

  await t.test('the walkers average about the exact times', async () => {
    const times = await said(page, 'times');
    assert.ok(times.out < times.back && Math.abs(times.out + times.back - times.round) < 0.11);
    for (const trip of ['out', 'back', 'round']) {
      await page
        .locator('#times .arrivals')
        .getByText(`time: ${times[trip].toFixed(1)} steps`)
        .waitFor();
      const [, average] = (await page.locator('#times .replay p').textContent()).match(
        /average ([\d.]+)/,
      );
      assert.ok(Math.abs(average / times[trip] - 1) < 0.15, `${trip}: ${average}`);
      await page.locator('#times .choices :checked').press('ArrowRight');
    }
  });

  await t.test('commute time names the same hubs from every city', async () => {
    const figure = page.locator('#hubs nearwalk-graph');
    for (const city of ['HNL', 'ANC', 'MIA', 'PDX']) {
      await page.locator('#hubs .choices :checked').press('ArrowRight');
      await eventually(async () => {
        const [query, listed] = await figure.evaluate(({ answer }) => [
          answer.trace.picture.nodes[0].node,
          answer.results.map(({ node }) => node),
        ]);
        assert.equal(query, city);
        for (const hub of ['ATL', 'ORD', 'DFW', 'DEN', 'LAX']) assert.ok(listed.includes(hub));
      });
    }
  });

  await t.test('far edges raise the hitting time, and leave the truncated one', async () => {
    const none = await slide(page, 'far', 'Home', 'added');
    const most = await slide(page, 'far', 'End', 'added');
    for (const { full, edges } of [none, most]) assert.equal(full, 2 * edges + 1);
    assert.ok(none.added === 0 && most.full > 5 * none.full);
    assert.deepEqual(
      [most.short, most.shortBefore, most.fullBefore],
      [none.short, none.short, none.full],
    );
    await page.locator('#far').getByText(`t: ${most.full} steps`).waitFor();
  });

  await t.test('each prediction is judged, and a long horizon brings the hubs back', async () => {
    const verdicts = await page.locator('.predict [role=status]').allTextContents();
    assert.deepEqual(
      verdicts.map((text) => text.split('.')[0]),
      ['No', 'No', 'Yes'],
    );
    const atlantas = page.locator('#hubs .slope').getByText('Atlanta');
    await eventually(async () => assert.equal(await atlantas.count(), 1));
    await slide(page, 'hubs', 'End', 'horizon');
    await eventually(async () => assert.equal(await atlantas.count(), 2));
  });

  await t.test('a leaf wins a short round trip, and loses a long one', async () => {
    const short = await said(page, 'leaves');
    const long = await slide(page, 'leaves', 'End', 'toIvy');
    assert.deepEqual([short.first, short.fromIvy, long.fromIvy], ['Ivy', 1, 1]);
    assert.ok(long.first !== 'Ivy' && long.toIvy + 1 > long.toElm + long.fromElm);
  });

  await t.test('the bounds close in, round by round', async () => {
    for (const id of ['boundary', 'trap']) {
      const first = await slide(page, id, 'Home', 'round');
      const last = await slide(page, id, 'End', 'round');
      assert.ok(first.lower < last.lower && last.lower <= last.upper && last.upper < first.upper);
    }
    const { read, unread, nodes } = await said(page, 'boundary');
    assert.ok(unread > 0 && read + unread === nodes);
  });

  await t.test('a small alpha favours a neighbour, and a large one the tight group', async () => {
    const large = await said(page, 'katz');
    const small = await slide(page, 'katz', 'Home', 'alpha');
    assert.deepEqual([large.near, small.first, large.first], ['Elm', 'Elm', 'Yew']);
    const most = await slide(page, 'katz', 'End', 'alpha');
    assert.ok(small.score < large.score && large.score < most.score && most.alpha < most.limit);
  });

  await t.test('axe finds no fault', async () => assert.deepEqual(await violations(page), []));

  await t.test('one new trail brings Yew close, and goes along to the app', async () => {
    assert.ok((await said(page, 'yours')).rank > 5);
    await page.locator('#yours').getByRole('button', { name: 'Edit edges' }).press('Enter');
    await search(page, 'Edge from', 'Ash');
    await search(page, 'Edge to', 'Yew');
    await page.locator('#yours').getByRole('button', { name: 'Add', exact: true }).press('Enter');
    await eventually(async () => assert.ok((await said(page, 'yours')).rank <= 5));
    await page.locator('.onward a[href*=edits]').press('Enter');
    await answered(page, 'Ash');
    await page.getByText('14 nodes and 26 edges').waitFor();
  });
});

test('on a dark phone it fits, and walkers move only while they are seen and wanted', async (t) => {
  const viewport = { width: 360, height: 740 };
  const page = await read(t, { reducedMotion: 'no-preference', colorScheme: 'dark', viewport });
  await eventually(async () => assert.ok((await stepOf(page, 'walkers')) > 0));
  assert.equal(await stepOf(page, 'times'), 0);

  await eventually(async () => assert.equal(await walkersMove(page), true));
  await page.locator('#walkers').getByRole('button', { name: 'Pause' }).press('Enter');
  await page.locator('#walkers').getByRole('button', { name: 'Play' }).waitFor();
  assert.equal(await walkersMove(page), false);
  assert.deepEqual(await violations(page), []);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), viewport.width);
});

test('the served app links to it', async (t) => {
  const page = await visit(t, `${await startServer(t)}#sample=karate`);
  await page.getByRole('link', { name: 'Read the lesson' }).click();
  await page.locator('#walkers .swarm').waitFor();
});
