import { NW_NO_NODE, type nw_level, nw_walk_overlap } from '#core';
import type { Flow } from '../../contract/types/overview.js';
import type { CoreGraph } from '../graph.js';
import { itemsOf } from '../memory.js';
import { run, type Task } from '../task.js';

/** Groups in the core's order. */
export interface Partition {
  groupOf: Uint32Array;
  /** By group: the weight of the edges within it. */
  weights: Float64Array;
  /** Every linked pair of groups, once. */
  flows: Flow[];
  modularity: number;
}

function flowsOf(level: nw_level): Flow[] {
  const [ends, weights] = [itemsOf(level.ends), itemsOf(level.weights)];
  const flows: Flow[] = [];
  for (let source = 0, arc = 0; arc < ends.length; source++) {
    for (const end = arc + level.rows.at(source).count; arc < end; arc++) {
      if (source < ends[arc]) flows.push({ source, target: ends[arc], weight: weights[arc] });
    }
  }
  return flows;
}

export function* findPartition({ core, struct }: CoreGraph, seed: number): Task<Partition> {
  return yield* run(core, core.nw_leiden_start(struct, seed), ({ nodeOf, level, modularity }) => ({
    groupOf: nodeOf.take(struct.nodeCount).slice(),
    weights: level.inside.take(level.count).map((twice) => twice / 2),
    flows: flowsOf(level),
    modularity,
  }));
}

/** See src/apps/unusual_links.h. */
export interface NumberedLink {
  source: number;
  target: number;
  score: number;
  degrees: [number, number];
  paths: [number, number];
}

export function* findUnusualLinks({ core, struct }: CoreGraph, k: number): Task<NumberedLink[]> {
  return yield* run(core, core.nw_unusual_links_start(struct, k), ({ best, seen }) =>
    itemsOf(best.kept).map(({ node: index }): NumberedLink => {
      const { source, target, score, degrees, paths } = seen.items.at(index);
      return {
        source,
        target,
        score,
        degrees: [degrees[0], degrees[1]],
        paths: [paths[0], paths[1]],
      };
    }),
  );
}

/** See src/apps/walk_overlap.h. */
export function walkOverlap({ core, struct }: CoreGraph, a: number, b: number) {
  return core.using(nw_walk_overlap, 1, (found) => {
    core.nw_walk_overlap_find(struct, a, b, found);
    return {
      cosine: found.cosine,
      shared: [...found.shared].filter((node) => node !== NW_NO_NODE),
    };
  });
}
