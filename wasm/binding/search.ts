import type { Explored, Guarantee, Interval, Ring } from '../contract/types/answers.js';
import type { Core, Pointer } from './core.js';
import type { CoreGraph } from './graph.js';
import { type CorePicture, takePicture } from './picture.js';
import { areConnected, takeShape } from './shape.js';
import { alphaTooLarge, check, Status } from './status.js';

interface SearchExports {
  method_find(measure: Pointer, method: Pointer): Pointer;
  search_start(
    graph: Pointer,
    method: Pointer,
    sources: Pointer,
    shares: Pointer,
    settings: Pointer,
    started: Pointer,
  ): number;
  search_advance(search: Pointer, budget: number): number;
  search_standing(search: Pointer): Pointer;
  search_results(search: Pointer): Pointer;
  search_free(search: Pointer): void;
}

/** What each setting is when absent, in the order of `settings` in wasm/binding/exports/search.c. */
const SETTINGS = {
  sourceCount: 0,
  target: -1,
  reversed: 0,
  tolerance: 0,
  cache: 0,
  k: 1,
  within: Number.NaN,
  type: -1,
  excludeNeighbors: 0,
  horizon: 0,
  discount: 0,
  alpha: 0,
  restart: 0,
  confidence: 0,
  walks: 0,
  seed: 0,
};

/** Mirrors `nw_guarantee`. */
const GUARANTEES: readonly Guarantee[] = ['certain', 'probable', 'none'];

export interface CoreQuestion {
  measure: string;
  method: string;
  /** Distinct nodes, each with its share of the query. */
  sources: ReadonlyMap<number, number>;
  settings: Partial<typeof SETTINGS>;
}

export interface Standing {
  rounds: number;
  finished: boolean;
  converged: boolean;
  guarantee: Guarantee;
  unlisted: number;
  resultCount: number;
  explored: Explored;
  /** Arcs read, repeats included. */
  work: number;
  /** The one in use for Katz, else 0. */
  alpha: number;
}

export interface Scored extends Interval {
  node: number;
}

/** An array of `nw_entry`. */
export function readEntries(core: Core, entries: Pointer, length: number): Scored[] {
  const bounds = core.doubles(entries, 4 * length);
  const nodes = core.words(entries, 8 * length);
  return Array.from({ length }, (_, i) => ({
    node: nodes[8 * i + 6],
    score: bounds[4 * i + 1],
    lower: bounds[4 * i],
    upper: bounds[4 * i + 2],
  }));
}

/** An `nw_search`. The graph must not change until `free`. */
export class CoreSearch {
  private readonly calls: SearchExports;
  readonly pointer: Pointer;

  constructor(
    private readonly graph: CoreGraph,
    { measure, method, sources, settings }: CoreQuestion,
  ) {
    const { core } = graph;
    this.calls = core.exports();
    const numbers = Object.values({ ...SETTINGS, ...settings, sourceCount: sources.size });
    const inputs = [
      measure,
      method,
      Uint32Array.from(sources.keys()),
      Float64Array.from(sources.values()),
      Float64Array.from(numbers),
      new Uint32Array(1),
    ];
    this.pointer = core.lend(inputs, (measure, method, nodes, shares, numbers, started) => {
      const found = this.calls.method_find(measure, method);
      check(this.calls.search_start(graph.pointer, found, nodes, shares, numbers, started));
      return core.words(started, 1)[0];
    });
  }

  /** Works until a round ends or about `budget` arcs are read. */
  advance(budget: number): Standing {
    const status = this.calls.search_advance(this.pointer, budget);
    const [rounds, finished, converged, guarantee, unlisted, resultCount, ...effort] =
      this.graph.core.doubles(this.calls.search_standing(this.pointer), 12);
    const [nodes, boundary, edges, work, alpha, limit] = effort;
    if (status === Status.diverges) throw alphaTooLarge(alpha, limit);
    check(status);
    return {
      rounds,
      finished: finished !== 0,
      converged: converged !== 0,
      guarantee: GUARANTEES[guarantee],
      unlisted,
      resultCount,
      explored: { nodes, boundary, edges },
      work,
      alpha,
    };
  }

  /** Of the last round that ended, closest first. */
  results({ resultCount: length }: Standing): Scored[] {
    return readEntries(this.graph.core, this.calls.search_results(this.pointer), length);
  }

  picture(limit: number): CorePicture {
    return takePicture(this.graph.core, this.pointer, limit);
  }

  shape(): Ring[] {
    return takeShape(this.graph.core, this.pointer);
  }

  /** For a pair: whether any path joins the two sides, whatever its direction. */
  connected(): boolean {
    return areConnected(this.graph.core, this.pointer);
  }

  free(): void {
    this.calls.search_free(this.pointer);
  }
}
