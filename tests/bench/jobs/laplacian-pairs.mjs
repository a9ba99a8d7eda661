import { withGraph } from '../graphs.mjs';
import { runPeer } from '../peer.mjs';
import { reportLine, reportSize } from '../report.mjs';
import { spread } from '../timing.mjs';

export const description = "A pair's commute time by Lanczos and by CG, for high and low degrees";
export const needs = ['scipy'];

const MOST_PAIRS = 5;
const HIGH_DEGREES = 90;

/** The passes over the graph until the estimate, and then the interval, is within the tolerance. */
async function countPasses(graph, pair, method) {
  const options = { measure: 'commute', method, trace: true, pictureNodes: 10 };
  const { score, tolerance, work, trace } = await graph.between(...pair, options);
  const last = trace.rounds.findLastIndex((round) => Math.abs(round.score / score - 1) > tolerance);
  return { right: trace.rounds[last + 1].work, proved: work };
}

export function run(input, { queries, seed }) {
  return withGraph(input, async (graph) => {
    reportSize(graph.summary);
    const count = Math.min(queries, MOST_PAIRS);
    const request = { count: 2 * count, among: HIGH_DEGREES, seed };
    const { high, low } = runPeer('resistance_ends', input, graph.summary, request);
    const kinds = { 'high-high': [high, high], 'high-low': [high, low], 'low-low': [low, low] };
    for (const [kind, [firsts, seconds]] of Object.entries(kinds)) {
      for (const method of ['lanczos', 'cg', 'flow']) {
        const counts = [];
        for (let i = 0; i < count; i++) {
          counts.push(await countPasses(graph, [firsts[i], seconds[count + i]], method));
        }
        const median = (name) => spread(counts.map((passes) => passes[name])).median.toFixed(1);
        reportLine(
          `${kind}, ${method}`,
          `right after ${median('right')} passes, proved after ${median('proved')}`,
        );
      }
    }
  });
}
