import { withGraph } from '../graphs.mjs';
import { randomNodes } from '../peer.mjs';
import { reportLine, reportRatio, reportSize, reportTimes } from '../report.mjs';
import { spread, timeQueries, WARM_UP } from '../timing.mjs';

export const description = 'One edit and a query, against opening the graph again';
export const needs = ['scipy'];

const RELOADS = 3;

export async function run(input, { queries, seed }) {
  const reloads = [];
  while (reloads.length < RELOADS) {
    const started = performance.now();
    await withGraph(input, () => reloads.push(performance.now() - started));
  }
  const reload = spread(reloads);

  await withGraph(input, async (graph) => {
    reportSize(graph.summary);
    const nodes = randomNodes(input, graph.summary, WARM_UP + queries, seed);
    const pairs = nodes.map((node, at) => [node, nodes.at(at - 1)]);
    const started = performance.now();
    await graph.edit((await graph.edit({ add: [pairs[0]] })).undo);
    reportLine('the first edit, and its undoing', `${Math.round(performance.now() - started)} ms`);
    const ours = await timeQueries(pairs, async (pair) => {
      await graph.edit({ add: [pair] });
      return graph.nearest(pair[0]);
    });
    reportTimes('an edit and a query', ours);
    reportTimes('a reload', reload);
    const atLeast = input.name === 'large' ? 20 : undefined;
    reportRatio('median, times as fast', reload.median / ours.median, { atLeast });
  });
}
