import type { Pointer } from './core.js';
import type { CoreGraph } from './graph.js';
import { type CoreQuestion, readEntries, type Scored } from './search.js';
import { check } from './status.js';

interface BlockExports {
  block_suits(graph: Pointer, horizon: number, tolerance: number): number;
  block_start(graph: Pointer, settings: Pointer, worths: Pointer, started: Pointer): number;
  block_advance(block: Pointer): number;
  block_done(block: Pointer): number;
  block_worths(block: Pointer): Pointer;
  block_rows(block: Pointer): Pointer;
  block_results(block: Pointer): Pointer;
  block_free(block: Pointer): void;
}

/** Mirrors `NW_WALK_FROM` and its kin in src/walk/walk.h. */
const WAYS: Record<string, number> = {
  'truncated-hitting-from': 1,
  'truncated-hitting-to': 2,
  'truncated-commute': 3,
};

export type BlockQuestion = Omit<CoreQuestion, 'sources'>;

/** The nodes `first` to `first + count - 1`. */
export interface Run {
  first: number;
  count: number;
}

export interface ProvedRow {
  results: Scored[];
  unlisted: number;
}

export function blockSuits({ core, pointer }: CoreGraph, { measure, settings }: BlockQuestion) {
  const { horizon = 0, tolerance = 0 } = settings;
  const calls = core.exports<BlockExports>();
  return measure in WAYS && calls.block_suits(pointer, horizon, tolerance) !== 0;
}

/** An `nw_block`. Given the worths of all nodes it ranks the run; else it finds the run's worths. */
export class CoreBlock {
  private readonly calls: BlockExports;
  private readonly pointer: Pointer;
  private readonly horizon: number;

  constructor(
    private readonly graph: CoreGraph,
    { measure, settings }: BlockQuestion,
    private readonly run: Run,
    worths?: Uint8Array,
  ) {
    const { core } = graph;
    this.calls = core.exports();
    const { horizon = 0, tolerance = 0, k = 1, within = Number.NaN } = settings;
    const { type = -1, excludeNeighbors = 0 } = settings;
    const task = [WAYS[measure], run.first, run.count, horizon, tolerance];
    const numbers = Float64Array.of(...task, k, within, type, excludeNeighbors);
    const inputs = [numbers, new Uint32Array(1), ...(worths ? [worths] : [])];
    this.horizon = horizon;
    this.pointer = core.lend(inputs, (numbers, started, worths = 0) => {
      check(this.calls.block_start(graph.pointer, numbers, worths, started));
      return core.words(started, 1)[0];
    });
  }

  get finished(): boolean {
    return this.calls.block_done(this.pointer) === this.run.count;
  }

  /** About one pass over the graph. */
  advance(): void {
    check(this.calls.block_advance(this.pointer));
  }

  /** Those of consecutive runs can be joined. */
  worths(): Uint8Array {
    const bytes = Float32Array.BYTES_PER_ELEMENT * this.horizon * this.run.count;
    return this.graph.core.bytes(this.calls.block_worths(this.pointer), bytes).slice();
  }

  /** One for each node of the run, absent where single precision could not prove the list. */
  rows(): (ProvedRow | undefined)[] {
    const { core } = this.graph;
    const { count } = this.run;
    const table = this.calls.block_rows(this.pointer);
    const [doubles, words] = [core.doubles(table, 2 * count), core.words(table, 4 * count)];
    const lengths = Array.from({ length: count }, (_, row) => words[4 * row + 2]);
    const total = lengths.reduce((sum, length) => sum + length, 0);
    const entries = readEntries(core, this.calls.block_results(this.pointer), total);
    let end = 0;
    return lengths.map((length, row) => {
      end += length;
      const results = entries.slice(end - length, end);
      return words[4 * row + 3] ? { results, unlisted: doubles[2 * row] } : undefined;
    });
  }

  free(): void {
    this.calls.block_free(this.pointer);
  }
}
