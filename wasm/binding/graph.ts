import type { Core, Pointer } from './core.js';
import { check } from './status.js';

interface GraphExports {
  graph_node_count(graph: Pointer): number;
  graph_edge_count(graph: Pointer): number;
  graph_arc_count(graph: Pointer): number;
  graph_directed(graph: Pointer): number;
  graph_has_weights(graph: Pointer): number;
  graph_out_degree(graph: Pointer, node: number): number;
  graph_degree(graph: Pointer, node: number): number;
  graph_strength(graph: Pointer, node: number): number;
  graph_type(graph: Pointer, node: number): number;
  graph_set_types(graph: Pointer, types: Pointer): number;
  graph_free(graph: Pointer): void;
}

/** An `nw_graph`. Its nodes are the numbers below `nodeCount`. */
export class CoreGraph {
  private readonly calls: GraphExports;

  constructor(
    readonly core: Core,
    readonly pointer: Pointer,
  ) {
    this.calls = core.exports();
  }

  get nodeCount(): number {
    return this.calls.graph_node_count(this.pointer);
  }

  /** Distinct edges, self loops included; arcs when directed. */
  get edgeCount(): number {
    return this.calls.graph_edge_count(this.pointer);
  }

  /** What one matrix-vector product reads. */
  get arcCount(): number {
    return this.calls.graph_arc_count(this.pointer);
  }

  get directed(): boolean {
    return this.calls.graph_directed(this.pointer) !== 0;
  }

  /** Whether any weight differs from 1. */
  get hasWeights(): boolean {
    return this.calls.graph_has_weights(this.pointer) !== 0;
  }

  /** Arcs in plus arcs out when directed. */
  degree(node: number): number {
    return this.calls.graph_degree(this.pointer, node);
  }

  outDegree(node: number): number {
    return this.calls.graph_out_degree(this.pointer, node);
  }

  /** The sum of the node's outgoing weights. */
  strength(node: number): number {
    return this.calls.graph_strength(this.pointer, node);
  }

  /** 0 when there is only one type. */
  type(node: number): number {
    return this.calls.graph_type(this.pointer, node);
  }

  /** Takes one entry for each node. */
  setTypes(types: Uint8Array): void {
    check(this.core.lend([types], (at) => this.calls.graph_set_types(this.pointer, at)));
  }

  free(): void {
    this.calls.graph_free(this.pointer);
  }
}
