import { mean } from 'd3-array';
import { randomLcg } from 'd3-random';
import { openGraph } from 'nearwalk';
import { withGraph } from '../graphs.mjs';
import { reportLine, reportRatio, reportSize } from '../report.mjs';

export const description =
  'How many of the top 100 unusual links are false edges that were planted';
export const needs = [];

const [DRAWS, PLANTED_SHARE, MOST_NODES] = [5, 0.02, 100_000];
const TARGETS = { 'CA-CondMat': 80 };

const keyOf = (ends) => ends.toSorted().join('\0');

/** New edges between ends drawn by degree, so that the degrees do not give them away. */
function plant(edges, random) {
  const [ends, known, planted] = [edges.flat(), new Set(edges.map(keyOf)), new Map()];
  const draw = () => ends[Math.floor(random() * ends.length)];
  while (planted.size < PLANTED_SHARE * edges.length) {
    const edge = [draw(), draw()];
    if (edge[0] !== edge[1] && !known.has(keyOf(edge))) planted.set(keyOf(edge), edge);
  }
  return planted;
}

async function countFound(edges, planted) {
  const graph = await openGraph([...edges, ...planted.values()], { directed: false });
  const { results } = await graph.unusualLinks({ k: 100 });
  graph.close();
  return results.filter(({ source, target }) => planted.has(keyOf([source, target]))).length;
}

export function run(input, { seed }) {
  return withGraph(input, async (graph) => {
    reportSize(graph.summary);
    const started = performance.now();
    await graph.unusualLinks({ k: 100 });
    reportLine('the top 100', `${Math.round(performance.now() - started)} ms`);
    if (graph.summary.nodes > MOST_NODES) return;

    const { nodes, links } = await graph.excerpt({ limit: MOST_NODES });
    const edges = links.map((ends) => ends.map((end) => nodes[end].node));
    const random = randomLcg(seed);
    const counts = [];
    while (counts.length < DRAWS) counts.push(await countFound(edges, plant(edges, random)));
    reportLine('planted, in each draw', counts.join(', '));
    reportRatio('planted in the top 100', mean(counts), { atLeast: TARGETS[input.name] });
  });
}
