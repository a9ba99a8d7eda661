import { NW_NO_NODE, nw_names } from '#core';
import type { Core } from '../core.js';
import { fromText, itemsOf, toText } from '../memory.js';

/** An `nw_names`: the id of each node, and the node of each id. */
export class Names {
  readonly struct: nw_names;

  constructor(readonly core: Core) {
    this.struct = core.create(nw_names).fill({ allocator: core.allocator });
  }

  get count(): number {
    return this.struct.starts.count;
  }

  id(node: number): string {
    return fromText(this.core.nw_name_of(this.struct, node));
  }

  /** Every id in node order, each ended by NUL, as UTF-8. Lasts until the next call of the core. */
  bytes(): Uint8Array {
    return itemsOf(this.struct.text);
  }

  find(id: string): number | undefined {
    if (id.includes('\0')) return undefined;
    const node = this.core.nw_names_find(this.struct, toText(id));
    return node === NW_NO_NODE ? undefined : node;
  }

  /** The node of each id, new or known. No id may be empty or hold a NUL. */
  add(ids: string[]): Uint32Array {
    const nodes = new Uint32Array(ids.length);
    this.core.nw_names_add_all(this.struct, ids.join('\0'), ids.length, nodes);
    return nodes;
  }

  free(): void {
    this.core.nw_names_free(this.struct);
    this.core.release(this.struct);
  }
}
