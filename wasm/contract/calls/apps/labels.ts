/** The steps of `classify`. None keeps any state, so any worker of a pool can run them. */
import type { Follow, Label, LabelTable } from '../../types/applications.js';
import type { Call } from '../call.js';

export interface LabelQuestion {
  marks: Uint32Array;
  discount: number;
  follow: Follow;
  balance: boolean;
}

/** The leading label of each node so far, as the core holds it. */
export type Votes = Uint8Array;

/** In columns, which cross to the caller's thread far sooner than an object for each node. */
export interface Winners {
  /** Both are joined by NUL. */
  ids: string;
  names: string;
  labels: Uint32Array;
  scores: Float64Array;
  unreached: number;
}

export declare const findMarks: Call<
  { groups: [Label, string[]][]; skip: boolean },
  { marked: { label: Label; ids: string[]; nodes: Uint32Array }[]; skipped: string[] }
>;
export declare const scoreLabel: Call<LabelQuestion, Float64Array, number>;
export declare const vote: Call<{ votes?: Votes; scores: Float64Array; label: number }, Votes>;
export declare const winners: Call<{ votes: Votes; marks: Uint32Array[] }, Winners>;

export declare const readLabels: Call<{ chunks: Uint8Array[]; column?: string }, LabelTable>;
export declare const labelsOf: Call<string, LabelTable>;
