import { pathToFileURL } from 'node:url';
import { inRoot } from '../../../scripts/lib/files.mjs';
import { answered } from '../../browser/driver.mjs';
import { launchChromium } from '../../support/browser.mjs';
import { withGraph } from '../graphs.mjs';
import { randomNodes } from '../peer.mjs';
import { reportLine, reportRatio, reportTimes } from '../report.mjs';
import { spread } from '../timing.mjs';

export const description = 'The app: time to a first ranking, long tasks, panning, and memory';
export const needs = ['chromium', 'scipy'];

const QUESTIONS = 40;
const IN_A_ROW = 1000;

/** Runs in the page: notes long tasks, and when the table first changes after Enter. */
function observe() {
  const seen = { longTasks: [], firstRankings: [], frames: [] };
  globalThis.seen = seen;
  new PerformanceObserver((list) => {
    seen.longTasks.push(...list.getEntries().map(({ duration }) => duration));
  }).observe({ type: 'longtask' });
  const listed = () =>
    [...document.querySelectorAll('.ranking tbody tr')].map((row) => row.dataset.node).join();
  const onEnter = ({ key }) => {
    if (key !== 'Enter') return;
    const [started, before] = [performance.now(), listed()];
    const look = () => {
      if ([before, ''].includes(listed())) requestAnimationFrame(look);
      else seen.firstRankings.push(performance.now() - started);
    };
    requestAnimationFrame(look);
  };
  document.addEventListener('keydown', onEnter, true);
}

/** Runs in the page. */
function watchFrames() {
  let last = performance.now();
  requestAnimationFrame(function next(now) {
    globalThis.seen.frames.push(now - last);
    last = now;
    requestAnimationFrame(next);
  });
}

async function pan(page) {
  const { x, y, width, height } = await page.locator('.picture').boundingBox();
  await page.mouse.move(x + 20, y + height / 2);
  await page.mouse.down();
  await page.evaluate(watchFrames);
  await page.mouse.move(x + width / 2, y + height / 3, { steps: 90 });
  await page.mouse.up();
}

async function usePage(input, nodes) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(pathToFileURL(inRoot('dist/nearwalk.html')).href);
    await answered(page);
    await page.evaluate(observe);
    await page.locator('input[type=file]').first().setInputFiles(input.path);
    await page.locator('.graph-line').getByText(input.name).waitFor({ timeout: 120_000 });
    await answered(page);
    for (const node of nodes) {
      await page.getByRole('combobox', { name: 'Find a node', exact: true }).fill(node);
      await page.getByRole('option').getByText(node, { exact: true }).first().waitFor();
      await page.keyboard.press('Enter');
      await answered(page, node);
    }
    await pan(page);
    return await page.evaluate(() => globalThis.seen);
  } finally {
    await browser.close();
  }
}

/** The growth of the whole process over the second of two long runs, the first to settle it. */
async function growthInARow(graph, nodes) {
  const resident = [];
  for (const run of [nodes.slice(0, IN_A_ROW), nodes.slice(IN_A_ROW)]) {
    for (const node of run) await graph.nearest(node, { trace: true });
    resident.push(process.memoryUsage.rss());
  }
  return resident;
}

export async function run(input, { seed }) {
  const nodes = await withGraph(input, async (graph) => {
    const drawn = randomNodes(
      input,
      graph.summary,
      Math.min(2 * IN_A_ROW, graph.summary.nodes),
      seed,
    );
    const [before, after] = (await growthInARow(graph, drawn)).map((bytes) =>
      Math.round(bytes / 1e6),
    );
    reportLine('a thousand traced queries', `${before} MB before, ${after} MB after`);
    return drawn.slice(0, QUESTIONS);
  });
  const { longTasks, firstRankings, frames } = await usePage(input, nodes);
  reportTimes('Enter to a first ranking', spread(firstRankings));
  reportTimes('a frame while panning', spread(frames.slice(1)));
  reportRatio('tasks above 50 ms', longTasks.length, { atMost: 0 });
  if (longTasks.length > 0) reportLine('the longest of them', `${Math.max(...longTasks)} ms`);
}
