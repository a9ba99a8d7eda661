/** What the calls behind `evaluate` take and give. */
import type { TaskName } from '../evaluate/tables.js';
import type { Evaluation, MeasureFigures, TrialDetails } from '../evaluate/types.js';
import type { Model } from '../signals.js';
import type { Question } from '../validate.js';

export interface Experiment {
  task: TaskName;
  holdOut: number | [string, string][];
  by?: 'random' | 'time';
  k: number;
  type?: string;
  seed: number;
  splits: number;
  sample: number;
  details: boolean;
}

export interface Contender extends Pick<MeasureFigures, 'measure' | 'options' | 'label'> {
  /** Absent for a baseline. */
  question?: Question;
}

/** Which edges to hold out: each with the chance `share`, and those that are listed. */
export interface HoldOut {
  seed: number;
  share?: number;
  /** A pair that is no edge is passed over. In a directed graph, each is one arc. */
  edges?: { sources: Uint32Array; targets: Uint32Array };
  /** Papers that lose their links to one type. The graph is weighed afresh without those. */
  reweigh?: { types: string[]; type: 'word' | 'author'; papers: Uint32Array };
}

/** One query and its right answers, as nodes of the whole graph. */
export interface Case {
  /** The node that it is about. Cases with one subject do not count as independent. */
  subject: number;
  /** Distinct, and of equal weight. Those with no edge to train on are left out. */
  sources: number[];
  /** Distinct, and at least one. One with no edge to train on is a miss. */
  targets: number[];
  /** The core's number for the type of the candidates. Default: any. */
  type?: number;
  excludeNeighbors: boolean;
}

/** One split, and the queries to ask of it. */
export interface Plan {
  by: Evaluation['by'];
  holdOut: HoldOut;
  cases: Case[];
  heldOut: number;
  eligible: number;
}

export interface Batch {
  session: number;
  split: number;
  contender: Contender;
  cases: Case[];
  k: number;
  queries: number;
  details: boolean;
}

export interface Grade {
  recall: number;
  /** NaN when the query has no pair of a target and another candidate. */
  auc: number;
}

export interface Graded extends Grade {
  milliseconds: number;
  model?: Model;
  details?: TrialDetails;
}
