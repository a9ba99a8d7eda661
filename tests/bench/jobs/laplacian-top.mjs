import { withGraph } from '../graphs.mjs';
import { randomNodes, runPeer } from '../peer.mjs';
import { reportRatio, reportSize, reportTimes } from '../report.mjs';
import { timeQueries } from '../timing.mjs';

export const description = 'Top-10 commute, cosine and diffusion; precision on small graphs';
export const needs = ['scipy'];

const MOST_NODES_FOR_TRUTH = 20_000;
const MOST_QUERIES_WITHOUT = 5;

export function run(input, { queries: count, seed }) {
  return withGraph(input, async (graph) => {
    const { summary } = graph;
    reportSize(summary);
    const hasTruth = summary.nodes <= MOST_NODES_FOR_TRUTH;
    const queries = hasTruth
      ? runPeer('pseudo_inverse', input, summary, { count, seed }).queries
      : randomNodes(input, summary, MOST_QUERIES_WITHOUT, seed).map((node) => ({ node }));
    for (const measure of ['commute', 'cosine', 'diffusion']) {
      let hits = 0;
      const times = await timeQueries(queries, async ({ node, lists }) => {
        const answer = await graph.nearest(node, { measure });
        hits += answer.results.filter((result) => lists?.[measure].includes(result.node)).length;
        return answer;
      });
      reportTimes(measure, times);
      if (hasTruth) reportRatio('  precision at 10', hits / queries.length / 10, { atLeast: 0.95 });
    }
  });
}
