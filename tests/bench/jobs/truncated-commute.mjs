import { withGraph } from '../graphs.mjs';
import { randomNodes, runPeer } from '../peer.mjs';
import { reportRatio, reportSize, reportTimes } from '../report.mjs';
import { spread, timeEach } from '../timing.mjs';

export const description = 'A certain top 10 with no warm-up, against one exact column in SciPy';
export const needs = ['scipy'];

const TARGETS = {
  large: { speedUp: 50, slowest: 5 },
  paradise: { speedUp: 50, slowest: 5 },
  gowalla: { speedUp: 4, slowest: 5 },
};

export function run(input, { queries, seed }) {
  return withGraph(input, async (graph) => {
    reportSize(graph.summary);
    const nodes = randomNodes(input, graph.summary, queries, seed);
    const options = { measure: 'truncated-commute', k: 10, horizon: 10 };
    const ours = spread(await timeEach(nodes, (node) => graph.nearest(node, options)));
    const peer = runPeer('exact_column', input, graph.summary, { horizon: 10, columns: 21, seed });
    const column = spread(peer.milliseconds);

    const target = TARGETS[input.name];
    reportTimes('Nearwalk, top 10', ours);
    reportTimes(`SciPy ${peer.version}, one column`, column);
    reportRatio('median, times as fast', column.median / ours.median, { atLeast: target?.speedUp });
    reportRatio('slowest, in columns', ours.max / column.median, { atMost: target?.slowest });
  });
}
