import { ScriptError } from '../../../scripts/lib/processes.mjs';
import { withGraph } from '../graphs.mjs';
import { runPeer } from '../peer.mjs';
import { reportRatio, reportSize, reportTimes } from '../report.mjs';
import { spread, timeEach } from '../timing.mjs';

export const description = "A pair's resistance with bounds, cold, against SciPy's CG without any";
export const needs = ['scipy'];

const TARGETS = { large: 8 };
const PEER_PAIRS = 11;

export function run(input, { queries, seed }) {
  return withGraph(input, async (graph) => {
    reportSize(graph.summary);
    // The peer draws the pairs from the largest component: any others would cost nothing.
    const request = { pairs: queries, timed: PEER_PAIRS, seed };
    const peer = runPeer('resistance_cg', input, graph.summary, request);
    const times = await timeEach(peer.pairs, async (pair) => {
      const answer = await graph.between(...pair, { measure: 'resistance' });
      const expected = peer.scores[peer.pairs.indexOf(pair)];
      if (Math.abs(answer.score / expected - 1) > 1e-3) {
        throw new ScriptError(`For ${pair} SciPy finds ${expected}, Nearwalk ${answer.score}.`);
      }
      return answer;
    });
    const ours = spread(times);
    const theirs = spread(peer.milliseconds);

    reportTimes('Nearwalk, with bounds', ours);
    reportTimes(`SciPy ${peer.version}, Jacobi CG`, theirs);
    const ratio = theirs.median / ours.median;
    reportRatio('median, times as fast', ratio, { atLeast: TARGETS[input.name] });
  });
}
