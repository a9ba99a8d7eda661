import { execFileSync } from 'node:child_process';
import { compile, link } from '../../../scripts/lib/compile.mjs';
import { inRoot, listFiles } from '../../../scripts/lib/files.mjs';
import { optimized } from '../../../scripts/lib/toolchains.mjs';
import { generatedGraphs, withGraph } from '../graphs.mjs';
import { randomNodes } from '../peer.mjs';
import { reportLine, reportRatio, reportSize, reportTimes } from '../report.mjs';
import { spread, timeEach } from '../timing.mjs';

export const description = 'A certain PageRank top 10, against a native push that proves nothing';
export const needs = ['scipy', 'sanitizers'];

const MAIN = 'tests/bench/native/forward_push.c';
const MOST_QUERIES = 31;
const options = { measure: 'pagerank', restart: 0.15 };

/** From 1e-4 down to 1e-7, four to a power of ten. */
const THRESHOLDS = Array.from({ length: 13 }, (_, step) => 10 ** (-4 - step / 4));

/** How much closer than a listed node one left out may be. Only the first has a target. */
const STANDARDS = [
  { name: 'the true top 10', tolerance: 1e-6, atLeast: 2 },
  { name: 'a top 10 within 1%', tolerance: 0.01 },
];

/** `truth` is a longer list. A list is wrong only if its bounds prove that. */
function isRight(listed, truth, tolerance) {
  const [inside, outside] = [true, false].map((side) =>
    truth.filter(({ node }) => listed.includes(node) === side),
  );
  const weakest = Math.min(...inside.map(({ upper }) => upper));
  return (
    inside.length === Math.min(10, truth.length) &&
    outside.every(({ lower }) => lower <= (1 + tolerance) * weakest)
  );
}

async function runPush(input, nodes) {
  const sources = listFiles(['src/base', 'src/graph', 'src/read'], /\.c$/);
  const objects = await compile(optimized, [MAIN, 'src/search/best.c', ...sources]);
  const program = inRoot(await link(optimized, objects, MAIN, '.bin'));
  const args = [input.path, options.restart, THRESHOLDS.join(), ...nodes];
  const lines = execFileSync(program, args, { encoding: 'utf8' }).trim().split('\n');
  return THRESHOLDS.map((threshold) => {
    const rows = lines.splice(0, nodes.length).map((line) => line.split(' '));
    const times = spread(rows.map(([milliseconds]) => Number(milliseconds)));
    return { threshold, times, lists: rows.map((row) => row.slice(1)) };
  });
}

export function run(input, { queries, seed }) {
  if (!generatedGraphs.includes(input.name)) return reportLine('skipped', 'generated graphs only');
  return withGraph(input, async (graph) => {
    reportSize(graph.summary);
    const nodes = randomNodes(input, graph.summary, Math.min(queries, MOST_QUERIES), seed);
    const ours = spread(await timeEach(nodes, (node) => graph.nearest(node, options)));
    reportTimes('Nearwalk, with no warm-up', ours);

    const runs = await runPush(input, nodes);
    const truths = [];
    for (const node of nodes) {
      truths.push((await graph.nearest(node, { ...options, k: 15, precision: 0.001 })).results);
    }
    for (const { name, tolerance, atLeast } of STANDARDS) {
      const peer = runs.find(({ lists }) =>
        lists.every((listed, i) => isRight(listed, truths[i], tolerance)),
      );
      if (!peer) {
        reportLine(`push, for ${name}`, 'no threshold gets every list right');
        continue;
      }
      reportTimes(`push, for ${name}`, peer.times);
      reportLine('  its loosest threshold', peer.threshold.toPrecision(2));
      reportRatio('  times as fast', peer.times.median / ours.median, { atLeast });
    }
  });
}
