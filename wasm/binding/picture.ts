import type { Picture } from '../contract/types/answers.js';
import type { Core, Pointer } from './core.js';
import { outOfMemory } from './status.js';

interface PictureExports {
  picture_take(search: Pointer, limit: number): Pointer;
  picture_free(picture: Pointer): void;
  picture_node_count(picture: Pointer): number;
  picture_nodes(picture: Pointer): Pointer;
  picture_edge_count(picture: Pointer): number;
  picture_edges(picture: Pointer): Pointer;
  place_closeness(search: Pointer, node: number): number;
  place_reached(search: Pointer, node: number): number;
  place_opened(search: Pointer, node: number): number;
  place_potential(search: Pointer, node: number): number;
  place_is_source(search: Pointer, node: number): number;
}

export interface Place {
  node: number;
  query: boolean;
  closeness: number;
  potential?: number;
  reachedAt: number | null;
  openedAt: number | null;
}

export interface CorePicture {
  places: Place[];
  edges: Picture['edges'];
}

/** The core counts rounds from 1, and keeps 0 for "not yet". */
function roundIndex(round: number): number | null {
  return round === 0 ? null : round - 1;
}

export function takePicture(core: Core, search: Pointer, limit: number): CorePicture {
  const calls = core.exports<PictureExports>();
  const picture = calls.picture_take(search, limit);
  if (picture === 0) throw outOfMemory();
  try {
    const nodes = core.words(calls.picture_nodes(picture), calls.picture_node_count(picture));
    const places = Array.from(nodes, (node) => {
      const potential = calls.place_potential(search, node);
      return {
        node,
        query: calls.place_is_source(search, node) !== 0,
        closeness: Math.max(calls.place_closeness(search, node), 0),
        ...(!Number.isNaN(potential) && { potential }),
        reachedAt: roundIndex(calls.place_reached(search, node)),
        openedAt: roundIndex(calls.place_opened(search, node)),
      };
    });
    const length = calls.picture_edge_count(picture);
    const ends = core.words(calls.picture_edges(picture), 4 * length);
    const weights = core.doubles(calls.picture_edges(picture), 2 * length);
    const edges = Array.from({ length }, (_, i) => ({
      source: ends[4 * i],
      target: ends[4 * i + 1],
      weight: weights[2 * i + 1],
    }));
    return { places, edges };
  } finally {
    calls.picture_free(picture);
  }
}
