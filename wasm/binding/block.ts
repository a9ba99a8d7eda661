import type { Run } from '../contract/calls/all.js';
import type { Core, Pointer } from './core.js';
import type { CoreGraph } from './graph.js';
import { type CoreOptions, findMethod, packQuestion, type Scored } from './search.js';
import { check } from './status.js';

interface BlockExports {
  block_suits(graph: Pointer, horizon: number, tolerance: number): number;
  block_start(
    graph: Pointer,
    method: Pointer,
    question: Pointer,
    first: number,
    count: number,
    returnTimes: Pointer,
    started: Pointer,
  ): number;
  block_advance(block: Pointer): number;
  block_free(block: Pointer): void;
}

export interface ProvedRow {
  results: Scored[];
  unlisted: number;
}

export function blockSuits(
  { core, pointer }: CoreGraph,
  { settings, allowed }: CoreOptions,
): boolean {
  if (allowed) return false;
  const { horizon = 0, tolerance = 0, precision = 1 } = settings;
  return (
    core.exports<BlockExports>().block_suits(pointer, horizon, Math.min(tolerance, precision)) !== 0
  );
}

/** An `nw_block`. Given the return times of all nodes it ranks the run; else it finds the run's. */
export class CoreBlock {
  private readonly core: Core;
  private readonly calls: BlockExports;
  private readonly pointer: Pointer;
  private readonly horizon: number;

  constructor(
    graph: CoreGraph,
    { measure, method, settings }: CoreOptions,
    private readonly run: Run,
    returnTimes?: Uint8Array,
  ) {
    const { core } = graph;
    this.core = core;
    this.calls = core.exports();
    this.horizon = settings.horizon ?? 0;
    const found = findMethod(core, measure, method);
    const inputs = [packQuestion(core, settings), new Uint32Array(1)];
    this.pointer = core.lend(
      returnTimes ? [...inputs, returnTimes] : inputs,
      (question, started, times = 0) => {
        check(
          this.calls.block_start(
            graph.pointer,
            found,
            question,
            run.first,
            run.count,
            times,
            started,
          ),
        );
        return core.words(started, 1)[0];
      },
    );
  }

  get finished(): boolean {
    return this.core.struct('block').read(this.pointer).done === this.run.count;
  }

  /** About one pass over the graph. */
  advance(): void {
    check(this.calls.block_advance(this.pointer));
  }

  /** Those of consecutive runs can be joined. */
  returnTimes(): Uint8Array {
    const { returnTimes } = this.core.struct('block').read(this.pointer);
    const bytes = Float32Array.BYTES_PER_ELEMENT * this.horizon * this.run.count;
    return this.core.bytes(returnTimes, bytes).slice();
  }

  /** One for each node of the run, absent where single precision could not prove the list. */
  rows(): (ProvedRow | undefined)[] {
    const { core } = this;
    const block = core.struct('block').read(this.pointer);
    const entries = core.struct('entry').readArray(block.results, block.resultCount);
    const rows = core.struct('blockRow').readArray(block.rows, this.run.count);
    let end = 0;
    return rows.map(({ resultCount, unlisted, isProved }) => {
      end += resultCount;
      return isProved ? { results: entries.slice(end - resultCount, end), unlisted } : undefined;
    });
  }

  free(): void {
    this.calls.block_free(this.pointer);
  }
}
