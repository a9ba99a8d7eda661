import { type Split, splitOf } from '../../binding/evaluate/split.js';
import type { Task } from '../../binding/task.js';
import type { Case, HoldOut } from '../../contract/calls/evaluate.js';
import type { Evaluation } from '../../contract/evaluate/types.js';
import type { Loaded } from '../engine.js';

/** Which edges to hide in one split, and which queries to ask of the rest. */
export interface Design {
  by: Evaluation['by'];
  holdOut: HoldOut;
  /** The edges hidden, if the split does not hold them. */
  heldOut?: number;
  /** In random order, as the first `sample` are asked. */
  cases(split: Split): Iterable<Case>;
}

/** What one worker keeps for one evaluation: its splits, of which one at a time is built. */
export class Session {
  holdOuts: HoldOut[] = [];
  private built?: { index: number; split: Split };
  private users = 0;
  private ended = false;

  split({ graph, directory }: Loaded, index: number): Split {
    if (this.built?.index !== index) {
      this.release();
      this.built = { index, split: splitOf(graph, directory.names, this.holdOuts[index]) };
    }
    return this.built.split;
  }

  /** Work that was cancelled still holds the split until it wakes, so the last one out frees it. */
  *use<Value>(work: Task<Value>): Task<Value> {
    this.users++;
    try {
      return yield* work;
    } finally {
      this.users--;
      if (this.ended) this.end();
    }
  }

  end(): void {
    this.ended = true;
    if (this.users === 0) this.release();
  }

  private release(): void {
    this.built?.split.free();
    this.built = undefined;
  }
}
