/** The rows of one task in flat arrays, which pass between threads far faster than objects. */

import type { Interval, Outcome, Result } from './types/answers.js';
import type { NodeRanking } from './types/rows.js';

/** A ranking by the core's node numbers. */
export interface NumberedRanking {
  node: number;
  outcome: Outcome;
  results: (Interval & { node: number })[];
  unlisted: number;
}

export interface PackedRankings {
  /** Of each node that is mentioned. */
  ids: string[];
  /** Empty if the graph has none. */
  labels: string[];
  outcomes: Outcome[];
  /** By row: its node, outcome, `unlisted` and length, then each node with its interval. */
  numbers: Float64Array;
}

function indexIn<Key>(indexes: Map<Key, number>, key: Key): number {
  const index = indexes.get(key) ?? indexes.size;
  if (index === indexes.size) indexes.set(key, index);
  return index;
}

export function packRankings(
  rows: readonly NumberedRanking[],
  id: (node: number) => string,
  label?: (node: number) => string,
): PackedRankings {
  const nodes = new Map<number, number>();
  const outcomes = new Map<Outcome, number>();
  const numbers: number[] = [];
  for (const { node, outcome, results, unlisted } of rows) {
    numbers.push(indexIn(nodes, node), indexIn(outcomes, outcome), unlisted, results.length);
    for (const { node, score, lower, upper } of results) {
      numbers.push(indexIn(nodes, node), score, lower, upper);
    }
  }
  return {
    ids: Array.from(nodes.keys(), id),
    labels: label ? Array.from(nodes.keys(), label) : [],
    outcomes: [...outcomes.keys()],
    numbers: new Float64Array(numbers),
  };
}

export function* unpackRankings(packed: PackedRankings): Generator<NodeRanking> {
  const { ids, outcomes, numbers } = packed;
  const labels = packed.labels.length > 0 ? packed.labels : ids;
  for (let at = 0; at < numbers.length; ) {
    const [node, outcome, unlisted, length] = numbers.subarray(at, at + 4);
    const results: Result[] = [];
    for (at += 4; results.length < length; at += 4) {
      results.push({
        node: ids[numbers[at]],
        label: labels[numbers[at]],
        score: numbers[at + 1],
        lower: numbers[at + 2],
        upper: numbers[at + 3],
      });
    }
    yield { node: ids[node], label: labels[node], results, unlisted, ...outcomes[outcome] };
  }
}
