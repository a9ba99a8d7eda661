import { nw_hop_counts, nw_picture, type nw_search } from '#core';
import type { PackedEdges } from '../contract/packed-picture.js';
import type { Ring } from '../contract/types/answers.js';
import type { Core } from './core.js';
import { itemsOf } from './memory.js';

export interface Place {
  node: number;
  query: boolean;
  closeness: number;
  /** NaN where the search finds no current. */
  potential: number;
  reachedAt: number | null;
  openedAt: number | null;
}

export interface CorePicture {
  places: Place[];
  edges: PackedEdges;
  shape: Ring[];
}

function placesOf(core: Core, search: nw_search, nodes: Uint32Array): Place[] {
  const { rounds } = search.answer;
  const { places, closeness, count } = search.region;
  const estimates = closeness.take(count);
  // The core counts rounds from 1 and keeps 0 for "not yet". Its region may be ahead of its answer.
  const indexOf = (round: number) => (round === 0 || round > rounds ? null : round - 1);
  return Array.from(nodes, (node) => {
    const { isSource, index, reached, opened } = places.at(node);
    return {
      node,
      query: isSource !== 0,
      closeness: reached === 0 ? 0 : Math.max(estimates[index], 0),
      potential: core.nw_search_potential(search, node),
      reachedAt: indexOf(reached),
      openedAt: indexOf(opened),
    };
  });
}

export function selectPicture(core: Core, search: nw_search, limit: number): CorePicture {
  return core.using(nw_picture, 1, (picture) =>
    core.using(nw_hop_counts, 1, (counts) => {
      try {
        core.nw_picture_select(search, limit, picture, counts);
        return {
          places: placesOf(core, search, itemsOf(picture.nodes)),
          edges: itemsOf(picture.edges).slice(),
          shape: itemsOf(counts).map((ring, hops) => ({ hops, ...ring.copy() })),
        };
      } finally {
        core.nw_picture_free(core.allocator, picture);
        core.release(counts.items);
      }
    }),
  );
}
