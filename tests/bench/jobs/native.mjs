import { execFileSync } from 'node:child_process';
import { compile, link } from '../../../scripts/lib/compile.mjs';
import { inRoot, listFiles } from '../../../scripts/lib/files.mjs';
import { optimized } from '../../../scripts/lib/toolchains.mjs';
import { generatedGraphs, withGraph } from '../graphs.mjs';
import { randomNodes } from '../peer.mjs';
import { reportLine, reportRatio, reportTimes } from '../report.mjs';
import { spread, timeQueries, WARM_UP } from '../timing.mjs';

export const description = 'WebAssembly through the API, against the same C built natively';
export const needs = ['scipy', 'sanitizers'];

const MAIN = 'tests/bench/native/queries.c';

export async function run(input, { queries, seed }) {
  if (!generatedGraphs.includes(input.name)) return reportLine('skipped', 'generated graphs only');
  const objects = await compile(optimized, [MAIN, ...listFiles(['src'], /\.c$/)]);
  const program = inRoot(await link(optimized, objects, MAIN, '.bin'));

  await withGraph(input, async (graph) => {
    const nodes = randomNodes(input, graph.summary, WARM_UP + queries, seed);
    for (const measure of ['truncated-commute', 'pagerank']) {
      const ours = await timeQueries(nodes, (node) => graph.nearest(node, { measure }));
      const lines = execFileSync(program, [input.path, measure, ...nodes], { encoding: 'utf8' });
      const native = spread(lines.trim().split('\n').slice(WARM_UP).map(Number));
      reportTimes(`${measure}, WebAssembly`, ours);
      reportTimes(`${measure}, native`, native);
      reportRatio('median, times as long', ours.median / native.median, { atMost: 1.3 });
    }
  });
}
