import { withGraph } from '../graphs.mjs';
import { runPeer } from '../peer.mjs';
import { reportLine, reportRatio, reportSize } from '../report.mjs';

export const description = "The overview's groups beside igraph's Leiden";
export const needs = ['scipy', 'igraph'];

const describe = (groups, modularity, milliseconds) =>
  `${groups} groups, modularity ${modularity.toFixed(4)}, ${Math.round(milliseconds)} ms`;

export function run(input, { seed }) {
  return withGraph(input, async (graph) => {
    reportSize(graph.summary);
    const started = performance.now();
    const { groups, modularity } = await graph.overview({ seed });
    const milliseconds = performance.now() - started;
    reportLine('overview', describe(groups.length, modularity, milliseconds));
    const peer = runPeer('leiden', input, graph.summary, { seed });
    reportLine(`igraph ${peer.version}`, describe(peer.groups, peer.modularity, peer.milliseconds));
    reportRatio('modularity below igraph', peer.modularity - modularity, { atMost: 0.01 });
    reportRatio('times as fast as igraph', peer.milliseconds / milliseconds, { atLeast: 1 });
  });
}
