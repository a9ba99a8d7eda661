import { withGraph } from '../graphs.mjs';
import { randomNodes, runPeer } from '../peer.mjs';
import { reportLine, reportRatio, reportSize, reportTimes } from '../report.mjs';
import { spread } from '../timing.mjs';

export const description = 'Top 10s by a sketch and by local diffusion; agreement on small graphs';
export const needs = ['scipy'];

const MOST_NODES_FOR_AGREEMENT = 50_000;
const LEAST_COMPONENT = 100; // in a smaller one, any two lists share most of their nodes
const TARGETS = { large: 1 };

const sketch = { measure: 'commute', method: 'sketch' };
const push = { measure: 'diffusion', method: 'push' };
const commute = { measure: 'commute' };
const comparisons = {
  'sketch and commute': [sketch, commute],
  'push and proved diffusion': [push, { measure: 'diffusion' }],
  'push and commute': [push, commute],
  'spectral and commute': [{ measure: 'spectral' }, commute],
};

async function timeAll(graph, nodes, options) {
  const times = [];
  for (const node of nodes) {
    const started = performance.now();
    await graph.nearest(node, options);
    times.push(performance.now() - started);
  }
  return spread(times);
}

/** A node that ties with the tenth of the reference counts as shared. */
async function countShared(graph, node, options, reference) {
  const { results } = await graph.nearest(node, { ...reference, k: 30, precision: 1e-4 });
  const ties = ({ score }) => Math.abs(score / results[9].score - 1) < 2e-4;
  const best = results.filter((result, rank) => rank < 10 || ties(result)).map((one) => one.node);
  return (await graph.nearest(node, options)).results.filter((one) => best.includes(one.node))
    .length;
}

export function run(input, { queries, seed }) {
  return withGraph(input, async (graph) => {
    const { summary } = graph;
    reportSize(summary);
    const nodes = [];
    for (const node of randomNodes(input, summary, 3 * queries, seed)) {
      const { results } = await graph.nearest(node, { measure: 'hops', k: LEAST_COMPONENT });
      if (results.length === LEAST_COMPONENT && nodes.length < queries) nodes.push(node);
    }
    const build = await timeAll(graph, nodes.slice(0, 1), sketch);
    reportLine('building the sketch', `${(build.max / 1000).toFixed(1)} s`);
    const sketched = await timeAll(graph, nodes, sketch);
    reportTimes('commute by sketch', sketched);
    const peer = runPeer('exact_column', input, summary, { horizon: 10, columns: 5, seed });
    const columns = sketched.median / spread(peer.milliseconds).median;
    reportRatio('  median, in SciPy columns', columns, { atMost: TARGETS[input.name] });
    reportTimes('diffusion by push', await timeAll(graph, nodes, push));
    const shares = [];
    for (const node of nodes)
      shares.push((await graph.nearest(node, push)).explored.edges / summary.edges);
    reportRatio('  median share of the edges read', spread(shares).median);
    if (summary.nodes > MOST_NODES_FOR_AGREEMENT) return;
    for (const [name, [options, reference]] of Object.entries(comparisons)) {
      let shared = 0;
      for (const node of nodes) shared += await countShared(graph, node, options, reference);
      reportRatio(`${name}, of 10`, shared / nodes.length);
    }
  });
}
