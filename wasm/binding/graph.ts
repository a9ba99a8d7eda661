import { NW_FOLLOW_BOTH, NW_FOLLOW_IN, NW_FOLLOW_OUT, type nw_graph } from '#core';
import type { Follow } from '../contract/types/applications.js';
import type { Core } from './core.js';

export const FOLLOW: Record<Follow, number> = {
  both: NW_FOLLOW_BOTH,
  out: NW_FOLLOW_OUT,
  in: NW_FOLLOW_IN,
};

/** An `nw_graph`. Its nodes are the numbers below `nodeCount`. */
export class CoreGraph {
  constructor(
    readonly core: Core,
    readonly struct: nw_graph,
  ) {}

  get nodeCount(): number {
    return this.struct.nodeCount;
  }

  /** Distinct edges, self loops included; arcs when directed. */
  get edgeCount(): number {
    return this.struct.edgeCount;
  }

  /** What one matrix-vector product reads. */
  get arcCount(): number {
    return this.struct.arcCount;
  }

  get directed(): boolean {
    return this.struct.directed;
  }

  /** Whether any weight differs from 1. */
  get hasWeights(): boolean {
    return this.struct.out.weights.address !== 0;
  }

  /** Arcs in plus arcs out when directed. */
  degree(node: number): number {
    return this.core.nw_graph_degree(this.struct, node, NW_FOLLOW_BOTH);
  }

  outDegree(node: number): number {
    return this.core.nw_graph_degree(this.struct, node, NW_FOLLOW_OUT);
  }

  /** The sum of the node's outgoing weights. */
  strength(node: number): number {
    return this.core.nw_graph_strength(this.struct, node);
  }

  /** 0 when there is only one type. */
  type(node: number): number {
    const { address } = this.struct.types;
    return address === 0 ? 0 : this.core.view.getUint8(address + node);
  }

  /** Takes one entry for each node. */
  setTypes(types: Uint8Array): void {
    this.core.nw_graph_set_types(this.struct, types);
  }

  free(): void {
    this.core.nw_graph_free(this.struct);
  }
}

/** The other nodes that the node has an arc to or from, each once. */
export function linksOf(graph: CoreGraph, node: number, follow: Follow = 'both'): Uint32Array {
  const ends = new Uint32Array(graph.degree(node));
  const count = graph.core.nw_graph_neighbors(graph.struct, node, FOLLOW[follow], ends);
  return count < ends.length ? ends.slice(0, count) : ends;
}
