import { outOfMemory } from '../../contract/errors.js';
import type { Core, Pointer } from '../core.js';
import { check } from '../status.js';

interface NamesExports {
  names_new(): Pointer;
  names_count(names: Pointer): number;
  names_text(names: Pointer): Pointer;
  names_text_length(names: Pointer): number;
  names_id(names: Pointer, node: number): Pointer;
  names_id_length(names: Pointer, node: number): number;
  names_find(names: Pointer, id: Pointer): number;
  names_add(names: Pointer, ids: Pointer, count: number, nodes: Pointer): number;
  names_free(names: Pointer): void;
}

/** An `nw_names`: the id of each node, and the node of each id. */
export class Names {
  readonly pointer: Pointer;
  private readonly calls: NamesExports;

  constructor(readonly core: Core) {
    this.calls = core.exports();
    this.pointer = this.calls.names_new();
    if (this.pointer === 0) throw outOfMemory();
  }

  get count(): number {
    return this.calls.names_count(this.pointer);
  }

  id(node: number): string {
    const { calls, pointer } = this;
    return this.core.text(calls.names_id(pointer, node), calls.names_id_length(pointer, node));
  }

  /** Every id in node order, each ended by NUL, as UTF-8. Lasts until the next call of the core. */
  bytes(): Uint8Array {
    const { calls, pointer } = this;
    return this.core.bytes(calls.names_text(pointer), calls.names_text_length(pointer));
  }

  find(id: string): number | undefined {
    if (id.includes('\0')) return undefined;
    const node = this.core.lend([id], (at) => this.calls.names_find(this.pointer, at));
    return node < 0 ? undefined : node;
  }

  /** The node of each id, new or known. No id may be empty or hold a NUL. */
  add(ids: string[]): Uint32Array {
    return this.core.lend([ids.join('\0'), new Uint32Array(ids.length)], (text, nodes) => {
      check(this.calls.names_add(this.pointer, text, ids.length, nodes));
      return this.core.words(nodes, ids.length).slice();
    });
  }

  free(): void {
    this.calls.names_free(this.pointer);
  }
}
