import { nw_vote } from '#core';
import type { LabelQuestion, Votes } from '../../contract/calls/index.js';
import type { Core } from '../core.js';
import { type CoreGraph, FOLLOW } from '../graph.js';
import { run, type Task } from '../task.js';

/** The logarithm of one label's score at each node. */
export function* labelScores(
  { core, struct }: CoreGraph,
  asked: LabelQuestion,
): Task<Float64Array> {
  const question = { ...asked, markCount: asked.marks.length, follow: FOLLOW[asked.follow] };
  const started = core.nw_label_scores_start(struct, question);
  return yield* run(core, started, ({ values }) => values.take(struct.nodeCount).slice());
}

export function addVotes(
  core: Core,
  votes: Votes | undefined,
  scores: Float64Array,
  label: number,
): Votes {
  const bytes = nw_vote.size * scores.length;
  return core.using(nw_vote, scores.length, (sums) => {
    if (votes) core.bytes(sums, bytes).set(votes);
    core.nw_votes_add(sums, scores, scores.length, label);
    return core.bytes(sums, bytes).slice();
  });
}

/** By node. One that no label reaches scores 0. */
export function readVotes(core: Core, votes: Votes): Record<'scores' | 'labels', Float64Array> {
  const byNode = new Float64Array(votes.length / nw_vote.size);
  return core.using(nw_vote, byNode.length, (all) => {
    core.bytes(all, votes.length).set(votes);
    return {
      scores: byNode.map((_, node) => all.at(node).score),
      labels: byNode.map((_, node) => all.at(node).label),
    };
  });
}
