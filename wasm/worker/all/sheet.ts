/** The rows of one task in flat arrays, which pass between threads far faster than objects. */

import type { Scored } from '../../binding/search.js';
import type { Outcome, Result } from '../../contract/types/answers.js';
import type { NodeRanking } from '../../contract/types/rows.js';
import type { Directory } from '../names/directory.js';

export interface Row {
  node: number;
  outcome: Outcome;
  results: Scored[];
  unlisted: number;
}

export interface Sheet {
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

export function writeSheet(rows: readonly Row[], directory: Directory): Sheet {
  const nodes = new Map<number, number>();
  const outcomes = new Map<Outcome, number>();
  const numbers: number[] = [];
  for (const { node, outcome, results, unlisted } of rows) {
    numbers.push(indexIn(nodes, node), indexIn(outcomes, outcome), unlisted, results.length);
    for (const { node, score, lower, upper } of results) {
      numbers.push(indexIn(nodes, node), score, lower, upper);
    }
  }
  const isLabelled = directory.descriptions.labels.length > 0;
  return {
    ids: Array.from(nodes.keys(), (node) => directory.id(node)),
    labels: isLabelled ? Array.from(nodes.keys(), (node) => directory.label(node)) : [],
    outcomes: [...outcomes.keys()],
    numbers: new Float64Array(numbers),
  };
}

export function* readSheet(sheet: Sheet): Generator<NodeRanking> {
  const { ids, outcomes, numbers } = sheet;
  const labels = sheet.labels.length > 0 ? sheet.labels : ids;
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
