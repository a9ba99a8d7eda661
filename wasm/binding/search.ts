import type { ParameterName } from '../contract/measures.js';
import type { Explored, Guarantee, Interval } from '../contract/types/answers.js';
import { NW_ANY_TYPE, NW_CERTAIN, NW_DIVERGES, NW_NO_NODE, NW_PROBABLE } from './constants.js';
import type { Core, Pointer } from './core.js';
import type { CoreGraph } from './graph.js';
import { areConnected, type CorePicture, selectPicture } from './picture.js';
import { alphaTooLarge, check } from './status.js';

interface SearchExports {
  method_find(measure: Pointer, method: Pointer): Pointer;
  search_start(graph: Pointer, method: Pointer, question: Pointer, started: Pointer): number;
  search_advance(search: Pointer, budget: number): number;
  search_free(search: Pointer): void;
}

/** The fields of an `nw_question`, but for its sources. */
export interface Settings extends Partial<Record<ParameterName, number>> {
  target?: number;
  reversed?: boolean;
  cache?: boolean;
  /** The core's number for the type of node to list. Default: any. */
  type?: number;
  excludeNeighbors?: boolean;
}

/** A question without its nodes, which can serve many queries. */
export interface CoreOptions {
  measure: string;
  method: string;
  settings: Settings;
  /** One bit for each node that may be listed. Default: all. */
  allowed?: Uint8Array;
}

export interface CoreQuestion extends CoreOptions {
  /** Distinct nodes, each with its share of the query. */
  sources: ReadonlyMap<number, number>;
}

export interface SearchStatus {
  rounds: number;
  finished: boolean;
  converged: boolean;
  guarantee: Guarantee;
  unlisted: number;
  explored: Explored;
  /** Arcs read, repeats included. */
  work: number;
  /** The one in use for Katz, else 0. */
  alpha: number;
  /** The share done of any preparation that comes before the rounds, else 0. */
  progress: number;
}

export interface Scored extends Interval {
  node: number;
}

export function findMethod(core: Core, measure: string, method: string): Pointer {
  return core.lend([measure, method], core.exports<SearchExports>().method_find);
}

export function packQuestion(
  core: Core,
  settings: Settings,
  sources = 0,
  shares = 0,
  sourceCount = 0,
  allowed = 0,
): Uint8Array {
  const defaults = {
    sources,
    shares,
    sourceCount,
    allowed,
    target: NW_NO_NODE,
    type: NW_ANY_TYPE,
    k: 1,
    within: Number.NaN,
  };
  return core.struct('question').pack([settings], defaults);
}

/** An `nw_search`. The graph must not change until `free`. */
export class CoreSearch {
  readonly pointer: Pointer;
  private readonly core: Core;
  private readonly calls: SearchExports;

  constructor(graph: CoreGraph, question: CoreQuestion) {
    const { measure, method, sources: members, settings, allowed } = question;
    const { core } = graph;
    this.core = core;
    this.calls = core.exports();
    const found = findMethod(core, measure, method);
    const arrays = [Uint32Array.from(members.keys()), Float64Array.from(members.values())];
    this.pointer = core.lend(allowed ? [...arrays, allowed] : arrays, (sources, shares, bits) => {
      const packed = packQuestion(core, settings, sources, shares, members.size, bits);
      return core.lend([packed, new Uint32Array(1)], (question, started) => {
        check(this.calls.search_start(graph.pointer, found, question, started));
        return core.words(started, 1)[0];
      });
    });
  }

  /** Works until a round ends or about `budget` arcs are read. */
  advance(budget: number): SearchStatus {
    const status = this.calls.search_advance(this.pointer, budget);
    const search = this.core.struct('search').read(this.pointer);
    const { rounds, guarantee, unlisted, nodes, boundary, edges, work, alpha } = search;
    if (status === NW_DIVERGES) throw alphaTooLarge(alpha, search.limit);
    check(status);
    return {
      rounds,
      finished: search.finished !== 0,
      converged: search.converged !== 0,
      guarantee:
        guarantee === NW_CERTAIN ? 'certain' : guarantee === NW_PROBABLE ? 'probable' : 'none',
      unlisted,
      explored: { nodes, boundary, edges },
      work,
      alpha,
      progress: search.progress,
    };
  }

  /** Of the last round that ended, closest first. */
  results(): Scored[] {
    const { results, resultCount } = this.core.struct('search').read(this.pointer);
    return this.core.struct('entry').readArray(results, resultCount);
  }

  picture(limit: number): CorePicture {
    return selectPicture(this.core, this.pointer, limit);
  }

  /** For a pair: whether any path joins the two sides, whatever its direction. */
  connected(): boolean {
    return areConnected(this.core, this.pointer);
  }

  free(): void {
    this.calls.search_free(this.pointer);
  }
}
