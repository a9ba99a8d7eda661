import { withGraph } from '../graphs.mjs';
import { randomNodes, runPeer } from '../peer.mjs';
import { reportLine, reportRatio, reportSize, reportTimes } from '../report.mjs';
import { spread, timeEach } from '../timing.mjs';

export const description = "A certain top 10 at two alphas, against SciPy's conjugate gradients";
export const needs = ['scipy'];

const TARGETS = { large: { default: 100, hard: 3 } };

export function run(input, { queries, seed }) {
  return withGraph(input, async (graph) => {
    reportSize(graph.summary);
    if (graph.summary.directed) return reportLine('skipped', 'the peer needs an undirected graph');
    const [first, ...nodes] = randomNodes(input, graph.summary, 1 + queries, seed);
    for (const name of ['default', 'hard']) {
      const options = { measure: 'katz', alpha: name === 'hard' ? name : undefined };
      const started = performance.now();
      const { alpha } = await graph.nearest(first, options);
      const elapsed = Math.round(performance.now() - started);
      reportLine(`${name} alpha`, `${alpha.toPrecision(3)}, first query ${elapsed} ms`);

      const ours = spread(await timeEach(nodes, (node) => graph.nearest(node, options)));
      const peer = runPeer('katz_cg', input, graph.summary, { alpha, queries: nodes.slice(-15) });
      const theirs = spread(peer.milliseconds);
      reportTimes('Nearwalk, top 10', ours);
      reportTimes(`SciPy ${peer.version}, CG to 1e-6`, theirs);
      const atLeast = TARGETS[input.name]?.[name];
      reportRatio('median, times as fast', theirs.median / ours.median, { atLeast });
    }
  });
}
