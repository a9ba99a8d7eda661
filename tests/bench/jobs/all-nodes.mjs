import assert from 'node:assert/strict';
import { withGraph } from '../graphs.mjs';
import { runPeer } from '../peer.mjs';
import { reportLine, reportRatio, reportSize, reportTimes } from '../report.mjs';
import { spread } from '../timing.mjs';

export const description = 'The top 10 of every node, against n exact columns in SciPy';
export const needs = ['scipy'];

/** A job that has ranked for this long is cut short, and its pace stands for the rest. */
const MOST_MILLISECONDS = 20_000;

async function timeAll(graph, workers) {
  const started = performance.now();
  const methods = new Set();
  let ranking;
  const onProgress = ({ phase }) => {
    if (phase === 'ranking') ranking ??= performance.now();
  };
  let rows = 0;
  for await (const row of graph.allNearest({ k: 10, horizon: 10, workers, onProgress })) {
    assert.ok(row.guarantee === 'certain' && row.converged, `${row.node} is not proven.`);
    methods.add(row.method);
    if (++rows % 256 === 0 && performance.now() - ranking > MOST_MILLISECONDS) break;
  }
  const { nodes } = graph.summary;
  const milliseconds = ranking - started + ((performance.now() - ranking) * nodes) / rows;
  const basis = rows < nodes ? `, at the pace of the first ${rows} nodes` : '';
  reportLine(
    `Nearwalk, ${workers} worker${workers > 1 ? 's' : ''}`,
    `${(milliseconds / 1000).toFixed(2)} s by ${[...methods].join(' and ')}${basis}`,
  );
  return milliseconds;
}

export function run(input, { seed }) {
  return withGraph(input, async (graph) => {
    reportSize(graph.summary);
    const one = await timeAll(graph, 1);
    const two = await timeAll(graph, 2);
    const peer = runPeer('exact_column', input, graph.summary, { horizon: 10, columns: 51, seed });
    const column = spread(peer.milliseconds);
    reportTimes(`SciPy ${peer.version}, one column`, column);
    const columns = column.median * graph.summary.nodes;
    const atLeast = input.name === 'CA-CondMat' ? 10 : undefined;
    reportRatio('one worker, times as fast', columns / one);
    reportRatio('two workers, times as fast', columns / two, { atLeast });
    reportRatio('two workers against one', one / two, { atLeast: 1.6 });
  });
}
