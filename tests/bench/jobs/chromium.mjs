import { existsSync, readFileSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { randomLcg } from 'd3-random';
import { readText } from '../../../scripts/lib/files.mjs';
import { launchChromium } from '../../support/browser.mjs';
import { scratchFolder } from '../../support/scratch.mjs';
import { findGraph, generatedGraphs } from '../graphs.mjs';
import { randomNodes } from '../peer.mjs';
import { reportRatio, reportSize, reportTimes } from '../report.mjs';
import { spread, WARM_UP } from '../timing.mjs';

export const description = 'Opening and asking in a browser; `huge` is set against `large`';
export const needs = ['chromium'];

const OPENINGS = 3;

/** These two run in the page. */
async function openPicked(library) {
  globalThis.graph?.close();
  const { openGraph } = await import(
    URL.createObjectURL(new Blob([library], { type: 'text/javascript' }))
  );
  const started = performance.now();
  globalThis.graph = await openGraph(document.querySelector('input').files[0]);
  return { milliseconds: performance.now() - started, summary: globalThis.graph.summary };
}

async function askAbout(ids) {
  const times = [];
  for (const id of ids) {
    const started = performance.now();
    const { guarantee, converged } = await globalThis.graph.nearest(id);
    times.push(performance.now() - started);
    if (guarantee !== 'certain' || !converged) throw new Error(`${id} is not proven.`);
  }
  return times;
}

/** Generated graphs number their nodes from 0, which spares the peers' slow reader. */
function drawNodes(input, summary, count, seed) {
  if (!generatedGraphs.includes(input.name)) return randomNodes(input, summary, count, seed);
  const random = randomLcg(seed);
  const ids = new Set();
  while (ids.size < count) ids.add(String(Math.floor(random() * summary.nodes)));
  return [...ids];
}

/** Of the tab's process, which holds its workers. Only Linux tells. */
async function peakBytes(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const files = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => `/proc/${id}/status`);
  const peak = (file) => 1024 * /VmHWM:\s*(\d+)/.exec(readFileSync(file, 'utf8'))[1];
  return files.every(existsSync) ? Math.max(...files.map(peak)) : Number.NaN;
}

async function measure(input, { queries, seed }) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(scratchFolder().write('pick.html', '<input type="file">')).href);
    await page.setInputFiles('input', input.path);
    const open = () => page.evaluate(openPicked, readText('dist/browser.js'));
    const { summary, milliseconds } = await open();
    const times = await page.evaluate(askAbout, drawNodes(input, summary, WARM_UP + queries, seed));
    const bytes = await peakBytes(browser);
    const openings = [milliseconds];
    while (openings.length < OPENINGS) openings.push((await open()).milliseconds);

    const result = { opening: spread(openings), asking: spread(times.slice(WARM_UP)), bytes };
    reportSize(summary);
    reportTimes('opening', result.opening);
    reportTimes('top 10', result.asking);
    return { ...result, perByte: result.opening.median / statSync(input.path).size };
  } finally {
    await browser.close();
  }
}

export async function run(input, settings) {
  const isHuge = input.name === 'huge';
  const own = await measure(input, settings);
  reportRatio("the tab's peak MB", own.bytes / 1e6, { atMost: isHuge ? 2000 : undefined });
  if (!isHuge) return;
  const large = await measure(await findGraph('large'), settings);
  reportRatio('opening time per byte, to large', own.perByte / large.perByte, { atMost: 1 });
  reportRatio('median query, to large', own.asking.median / large.asking.median, { atMost: 2 });
}
