/** A task says which edges to hide, and which queries to ask of the rest. */
import type { Split } from '../../binding/evaluate/split.js';
import type { Case, Experiment, HoldOut } from '../../contract/calls/evaluate.js';
import type { Evaluation } from '../../contract/evaluate/types.js';
import type { Loaded } from '../engine.js';

export interface Design {
  by: Evaluation['by'];
  holdOut: HoldOut;
  /** The edges hidden, if the split does not hold them. */
  heldOut?: number;
  /** In random order, as the first `sample` are asked. */
  cases(split: Split): Iterable<Case>;
}

/** Called once for each split, with that split's seed. */
export type Task = (loaded: Loaded, experiment: Experiment, seed: number) => Design;
