import type { Core, Pointer } from './core.js';
import { outOfMemory } from './status.js';

/**
 * An `nw_timeline` (src/read/timeline.h): the edges to which the file gave a time, in its order,
 * repeats included. Its nodes are those of the finished graph. Later edits do not reach it.
 */
export class Timeline {
  readonly pointer: Pointer;

  constructor(private readonly core: Core) {
    this.pointer = core.exports<{ timeline_new(): Pointer }>().timeline_new();
    if (this.pointer === 0) throw outOfMemory();
  }

  get count(): number {
    return this.core.words(this.pointer, 2)[1];
  }

  /** A copy. `ends` has each edge's source and then its target. */
  read(): { ends: Uint32Array; times: Float64Array } {
    const [items, count] = this.core.words(this.pointer, 2);
    const words = this.core.words(items, 4 * count);
    const doubles = this.core.doubles(items, 2 * count);
    return {
      ends: new Uint32Array(2 * count).map((_, at) => words[2 * at - (at & 1)]),
      times: new Float64Array(count).map((_, at) => doubles[2 * at + 1]),
    };
  }
}
