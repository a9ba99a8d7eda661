import type { Run } from '../contract/calls/index.js';
import type { CoreGraph } from './graph.js';
import { itemsOf } from './memory.js';
import { type CoreOptions, questionFields, type Scored, scoredOf } from './search.js';
import { run, type Task } from './task.js';

export interface ProvedRow {
  results: Scored[];
  unlisted: number;
}

export function blockSuits({ core, struct }: CoreGraph, asked: CoreOptions): boolean {
  return !asked.allowed && core.nw_block_suits(struct, questionFields(asked));
}

function start(
  { core, struct }: CoreGraph,
  asked: CoreOptions,
  nodes: Run,
  returnTimes?: Float32Array,
) {
  // Every method of a truncated time has the directions of its walks as its variant.
  const ways = core.nw_method_find(asked.measure, asked.method).variant;
  return core.nw_block_start(struct, {
    ways,
    question: questionFields(asked),
    ...nodes,
    returnTimes,
  });
}

/** Those of consecutive runs can be joined. */
export function* returnTimesOf(
  graph: CoreGraph,
  asked: CoreOptions,
  nodes: Run,
): Task<Float32Array> {
  return yield* run(graph.core, start(graph, asked, nodes), ({ returnTimes, plan }) =>
    returnTimes.take(plan.question.horizon * plan.count).slice(),
  );
}

/**
 * From the return times of all nodes: a row for each node of the run, absent where single precision
 * could not prove the list.
 */
export function* rankByBlock(
  graph: CoreGraph,
  asked: CoreOptions,
  nodes: Run,
  returnTimes: Float32Array,
): Task<(ProvedRow | undefined)[]> {
  return yield* run(graph.core, start(graph, asked, nodes, returnTimes), (block) => {
    const entries = itemsOf(block.results).map(scoredOf);
    let end = 0;
    return block.rows.take(nodes.count).map(({ resultCount, unlisted, isProved }) => {
      end += resultCount;
      return isProved ? { results: entries.slice(end - resultCount, end), unlisted } : undefined;
    });
  });
}
