/** What every reader is given, and what it gives back. */
import type { Note, OpenOptions } from '../api/sources.js';
import type { Draft } from '../core/draft.js';
import type { Tally } from '../core/rows.js';

export type ReadOptions = Omit<OpenOptions, 'nodes' | 'signal' | 'onProgress'>;

/** One graph being read. A reader fills the draft, and adds a note for each guess. */
export interface Reading {
  draft: Draft;
  options: ReadOptions;
  notes: Note[];
}

/** What the input said of itself. wasm/read/meaning.ts weighs it against the options. */
export interface Declared {
  /** Edges listed, repeats and those of weight 0 included. */
  listed: number;
  zeroWeights: Tally;
  missingWeights: Tally;
  weighted: boolean;
  /** Why the graph is directed, if the input says that it is: "a comment says so". */
  directedBecause?: string;
  /** Whether the input says that it is not. */
  undirected?: boolean;
  /** The types of sources and of targets in two-mode data. Ids start with theirs and a colon. */
  sides?: Sides;
}

export type Sides = [source: string, target: string];

/** For two-mode data that does not name its sides. */
export const UNNAMED_SIDES: Sides = ['left', 'right'];

export function sidePrefixes(sides: Sides | undefined): string[] {
  return sides?.map((side) => `${side}:`) ?? ['', ''];
}
