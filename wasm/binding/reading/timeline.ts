import type { Core, Pointer } from '../core.js';

/**
 * An `nw_timeline` (src/read/timeline.h): the edges to which the file gave a time, in its order,
 * repeats included. Its nodes are those of the finished graph. Later edits do not reach it.
 */
export class Timeline {
  readonly pointer: Pointer;

  constructor(private readonly core: Core) {
    this.pointer = core.create('timeline');
  }

  get count(): number {
    return this.core.struct('timeline').read(this.pointer).count;
  }
}
