/** A task says which edges to hide, and which queries to ask of the rest. */

import type { HoldOut, Split } from '../../binding/split.js';
import type { Experiment } from '../../contract/evaluate/check.js';
import type { TaskName } from '../../contract/evaluate/tables.js';
import type { Evaluation } from '../../contract/evaluate/types.js';
import type { Loaded } from '../engine.js';
import { links } from './links.js';
import { findPapersBy } from './papers.js';

/** One query and its right answers, as nodes of the whole graph. */
export interface Case {
  /** The node that it is about. Cases with one subject do not count as independent. */
  subject: number;
  /** Distinct, and of equal weight. Those with no edge to train on are left out. */
  sources: number[];
  /** Distinct, and at least one. One with no edge to train on is a miss. */
  targets: number[];
  /** The core's number for the type of the candidates, or -1 for any. */
  type: number;
  excludeNeighbors: boolean;
}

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

export const tasks: Readonly<Record<TaskName, Task>> = {
  links,
  words: findPapersBy('word'),
  authors: findPapersBy('author'),
};

/** A design, carried out. */
export interface Plan extends Omit<Design, 'cases'> {
  cases: Case[];
  heldOut: number;
  eligible: number;
}
