import type { PackedEdges } from '../contract/packed-picture.js';
import type { Ring } from '../contract/types/answers.js';
import type { Core, Pointer } from './core.js';
import { check } from './status.js';
import type { FieldLayout } from './structs.js';

interface PictureExports {
  picture_select(search: Pointer, limit: number, picture: Pointer, counts: Pointer): number;
  picture_free(picture: Pointer): void;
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

/** The core counts rounds from 1, and keeps 0 for "not yet". */
function roundIndex(round: number): number | null {
  return round === 0 ? null : round - 1;
}

/** Without the general reader of structs, which is slow for a thousand edges. */
function readEdges(core: Core, at: Pointer, count: number): PackedEdges {
  const { size, fields } = core.struct('pictureEdge');
  const [source, target, weight] = (['source', 'target', 'weight'] as const).map(
    (field) => (fields.get(field) as FieldLayout).offset,
  );
  const [words, doubles] = [
    core.words(at, (count * size) / 4),
    core.doubles(at, (count * size) / 8),
  ];
  const edges = new Float64Array(3 * count);
  for (let edge = 0; edge < count; edge++) {
    edges[3 * edge] = words[(edge * size + source) / 4];
    edges[3 * edge + 1] = words[(edge * size + target) / 4];
    edges[3 * edge + 2] = doubles[(edge * size + weight) / 8];
  }
  return edges;
}

export function selectPicture(core: Core, search: Pointer, limit: number): CorePicture {
  const calls = core.exports<PictureExports>();
  const empty = [core.struct('picture').pack([{}]), core.struct('hopCounts').pack([{}])];
  return core.lend(empty, (picture, hopCounts) => {
    const status = calls.picture_select(search, limit, picture, hopCounts);
    const { items, count } = core.struct('hopCounts').read(hopCounts);
    try {
      check(status);
      const { nodes, nodeCount, edges, edgeCount } = core.struct('picture').read(picture);
      const places = Array.from(core.words(nodes, nodeCount), (node) => ({
        node,
        query: calls.place_is_source(search, node) !== 0,
        closeness: Math.max(calls.place_closeness(search, node), 0),
        potential: calls.place_potential(search, node),
        reachedAt: roundIndex(calls.place_reached(search, node)),
        openedAt: roundIndex(calls.place_opened(search, node)),
      }));
      const counts = core.struct('hopCount').readArray(items, count);
      const shape = counts.map((ring, hops) => ({ hops, ...ring }));
      return { places, edges: readEdges(core, edges, edgeCount), shape };
    } finally {
      calls.picture_free(picture);
      core.release(items);
    }
  });
}

export function areConnected(core: Core, search: Pointer): boolean {
  return core.lend([new Uint8Array(1)], (connected) => {
    check(core.exports<PictureExports>().search_connected(search, connected));
    return core.bytes(connected, 1)[0] !== 0;
  });
}
