import type { Picture, Ring } from '../contract/types/answers.js';
import type { Core, Pointer } from './core.js';
import { check } from './status.js';

interface PictureExports {
  picture_select(search: Pointer, limit: number, picture: Pointer): number;
  picture_free(picture: Pointer): void;
  search_shape(search: Pointer, counts: Pointer): number;
  search_connected(search: Pointer, connected: Pointer): number;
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

export function selectPicture(core: Core, search: Pointer, limit: number): CorePicture {
  const calls = core.exports<PictureExports>();
  const picture = core.create('picture');
  try {
    check(calls.picture_select(search, limit, picture));
    const { nodes, nodeCount, edges, edgeCount } = core.struct('picture').read(picture);
    const places = Array.from(core.words(nodes, nodeCount), (node) => {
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
    return { places, edges: core.struct('pictureEdge').readArray(edges, edgeCount) };
  } finally {
    calls.picture_free(picture);
    core.release(picture);
  }
}

export function countByHops(core: Core, search: Pointer): Ring[] {
  return core.lend([core.struct('hopCounts').pack([{}])], (array) => {
    const status = core.exports<PictureExports>().search_shape(search, array);
    const { items, count } = core.struct('hopCounts').read(array);
    const counts = core.struct('hopCount').readArray(items, count);
    core.release(items);
    check(status);
    return counts.map((count, hops) => ({ hops, ...count }));
  });
}

export function areConnected(core: Core, search: Pointer): boolean {
  return core.lend([new Uint8Array(1)], (connected) => {
    check(core.exports<PictureExports>().search_connected(search, connected));
    return core.bytes(connected, 1)[0] !== 0;
  });
}
