/** The tasks of `allNearest`, each on a run of nodes. A worker keeps nothing between them. */
import type { PackedRankings } from '../packed-rankings.js';
import type { Question } from '../validate.js';
import type { Call } from './call.js';

/** The nodes `first` to `first + count - 1`. */
export interface Run {
  first: number;
  count: number;
}

export interface AllTask {
  /** Its method is that of the searches, which take whatever blocks leave. */
  question: Question;
  run: Run;
  /** Of every node, when blocks are in use. */
  returnTimes?: Uint8Array;
}

export declare const planAll: Call<
  { question: Question; blocks: 'never' | 'if-faster' | 'if-possible' },
  /** `total` counts merged nodes too, which have numbers but no rows. */
  { total: number; rows: number; usesBlocks: boolean }
>;
export declare const findReturnTimes: Call<AllTask, Uint8Array>;
export declare const rankRun: Call<AllTask, PackedRankings>;
