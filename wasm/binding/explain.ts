import { NW_NO_NODE } from './constants.js';
import type { Core, Pointer } from './core.js';
import type { CoreGraph } from './graph.js';
import type { CoreSearch } from './search.js';
import { check } from './status.js';

interface ExplanationExports {
  explanation_start(explanation: Pointer): number;
  explanation_follow_walks(explanation: Pointer, budget: number): number;
  explanation_follow_current(explanation: Pointer, search: Pointer): number;
  explanation_free(explanation: Pointer): void;
}

/** An `nw_walk_weights`, with the legs that count and the share of the weight that may be missed. */
export interface WalkSettings {
  factor?: number;
  byStrength?: boolean;
  horizon?: number;
  bothWays?: boolean;
  legs: number;
  tolerance: number;
}

export interface Weighted {
  node: number;
  score: number;
}

export interface CoreReasons {
  hops: number;
  direct: number;
  shared: Weighted[];
  via: Weighted[];
  /** One after another, each from a to b and with its weight at a. */
  paths: Weighted[];
}

/** An `nw_explanation`. The graph must not change until `free`. */
export class CoreExplanation {
  private readonly core: Core;
  private readonly calls: ExplanationExports;
  private readonly pointer: Pointer;

  constructor(graph: CoreGraph, a: number, b: number, settings: WalkSettings) {
    this.core = graph.core;
    this.calls = this.core.exports();
    const struct = this.core.struct('explanation');
    const packed = struct.pack([{ ...settings, graph: graph.pointer, a, b }]);
    this.pointer = this.core.create('explanation');
    this.core.bytes(this.pointer, packed.length).set(packed);
    const status = this.calls.explanation_start(this.pointer);
    if (status !== 0) this.free();
    check(status);
  }

  /** Whether there are walks from one node to the other that are still to be followed. */
  get hasWalks(): boolean {
    return this.core.struct('explanation').read(this.pointer).legsToWalk !== 0;
  }

  followWalks(budget: number): void {
    check(this.calls.explanation_follow_walks(this.pointer, budget));
  }

  followCurrent(search: CoreSearch): void {
    check(this.calls.explanation_follow_current(this.pointer, search.pointer));
  }

  read(): CoreReasons {
    const found = this.core.struct('explanation').read(this.pointer);
    const entry = this.core.struct('entry');
    return {
      hops: found.hops === NW_NO_NODE ? Number.POSITIVE_INFINITY : found.hops,
      direct: found.direct,
      shared: entry.readArray(found.shared, found.sharedCount),
      via: entry.readArray(found.via, found.viaCount),
      paths: entry.readArray(found.paths, found.pathNodeCount),
    };
  }

  free(): void {
    this.calls.explanation_free(this.pointer);
    this.core.release(this.pointer);
  }
}
