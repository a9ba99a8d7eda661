import { readFile } from 'node:fs/promises';
import { openGraph } from 'nearwalk';
import { withGraph } from '../graphs.mjs';
import { randomNodes, runNodePeer, runPeer } from '../peer.mjs';
import { reportRatio, reportSize, reportTimes } from '../report.mjs';
import { spread } from '../timing.mjs';

export const description = 'Opening a file and peak memory, against igraph and graphology';
export const needs = ['scipy', 'igraph'];

const TARGETS = { large: { igraph: 10, graphology: 40, megabytes: 250 } };
const RUNS = 7;

async function timeOpening(open) {
  const times = [];
  while (times.length < RUNS) {
    const started = performance.now();
    await open();
    times.push(performance.now() - started);
  }
  return spread(times);
}

export async function run(input, { queries, seed }) {
  const summary = await withGraph(input, (graph) => graph.summary);
  reportSize(summary);
  const fromBlob = await timeOpening(() => withGraph(input, () => {}));
  const fromBytes = await timeOpening(async () =>
    (await openGraph(await readFile(input.path))).close(),
  );
  const igraph = runPeer('read_ncol', input, summary, { runs: 3 });
  const ncol = spread(igraph.milliseconds);
  const graphology = runNodePeer('graphology', input, summary);
  const ours = runNodePeer('nearwalk', input, summary, {
    ids: randomNodes(input, summary, queries, seed),
  });

  const target = TARGETS[input.name];
  reportTimes('Nearwalk, from a Blob', fromBlob);
  reportTimes('Nearwalk, with readFile', fromBytes);
  reportTimes(`igraph ${igraph.version}, Read_Ncol`, ncol);
  reportTimes('graphology', spread([graphology.milliseconds]));
  reportRatio('Blob, times as fast as igraph', ncol.median / fromBlob.median, {
    atLeast: target?.igraph,
  });
  reportRatio('Blob, times as fast as graphology', graphology.milliseconds / fromBlob.median, {
    atLeast: target?.graphology,
  });
  reportRatio('peak MB, with Node and queries', ours.bytesAtPeak / 1e6, {
    atMost: target?.megabytes,
  });
  reportRatio('peak MB of graphology', graphology.bytesAtPeak / 1e6);
}
