import type { Ring } from '../contract/types/answers.js';
import type { Core, Pointer } from './core.js';
import { check } from './status.js';

interface ShapeExports {
  search_shape(search: Pointer, rings: Pointer): number;
  search_connected(search: Pointer, connected: Pointer): number;
}

export function takeShape(core: Core, search: Pointer): Ring[] {
  return core.lend([new Uint32Array(3)], (rings) => {
    const status = core.exports<ShapeExports>().search_shape(search, rings);
    const [items, length] = core.words(rings, 2);
    const counts = core.words(items, 2 * length).slice();
    core.release(items);
    check(status);
    return Array.from({ length }, (_, hops) => ({
      hops,
      explored: counts[2 * hops],
      ranked: counts[2 * hops + 1],
    }));
  });
}

export function areConnected(core: Core, search: Pointer): boolean {
  return core.lend([new Uint8Array(1)], (connected) => {
    check(core.exports<ShapeExports>().search_connected(search, connected));
    return core.bytes(connected, 1)[0] !== 0;
  });
}
