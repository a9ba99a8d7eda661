import { withGraph } from '../graphs.mjs';
import { randomNodes, runPeer } from '../peer.mjs';
import { reportRatio, reportSize, reportTimes } from '../report.mjs';
import { spread, timeEach } from '../timing.mjs';

export const description = "A certain top 10, against igraph's personalized_pagerank";
export const needs = ['scipy', 'igraph'];

const TARGETS = { large: 100 };

export function run(input, { queries, seed }) {
  return withGraph(input, async (graph) => {
    reportSize(graph.summary);
    const nodes = randomNodes(input, graph.summary, queries, seed);
    const restart = 0.15;
    const ours = spread(
      await timeEach(nodes, (node) => graph.nearest(node, { measure: 'pagerank', restart })),
    );
    const peer = runPeer('pagerank', input, graph.summary, { restart, queries: nodes.slice(-5) });
    const theirs = spread(peer.milliseconds);
    reportTimes('Nearwalk, top 10', ours);
    reportTimes(`igraph ${peer.version}`, theirs);
    reportRatio('median, times as fast', theirs.median / ours.median, {
      atLeast: TARGETS[input.name],
    });
  });
}
