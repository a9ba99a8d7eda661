/** What every reader is given, and what it gives back. */

import type { Core } from '../binding/core.js';
import { Draft } from '../binding/reading/draft.js';
import type { Occurrences } from '../binding/reading/rows.js';
import type { ReadOptions } from '../contract/calls/open.js';
import { NearwalkError } from '../contract/errors.js';
import type { Formats } from './formats/contract.js';
import { checkCount, Expansion, LIMITS } from './limits.js';
import type { DraftNote } from './notes.js';
import { Records } from './records.js';
import type { Sides } from './sides.js';

/** One graph being read. A reader fills the draft, and adds a note for each guess. */
export interface Reading {
  draft: Draft;
  options: ReadOptions;
  /** The options that were guessed, for `summary.reading`. */
  settled: ReadOptions;
  notes: DraftNote[];
  /** The labels, types and attributes of nodes. */
  records: Records;
  expansion: Expansion;
  formats(): Promise<Formats>;
}

export function startReading(
  core: Core,
  options: ReadOptions,
  formats: Reading['formats'],
): Reading {
  return {
    draft: new Draft(core),
    options,
    settled: {},
    notes: [],
    records: new Records(),
    expansion: new Expansion(),
    formats,
  };
}

/** What the input said of itself. wasm/read/finish/meaning.ts weighs it against the options. */
export interface Declared {
  /** Edges listed, repeats and those of weight 0 included. */
  listed: number;
  zeroWeights: Occurrences;
  missingWeights: Occurrences;
  /** Those that the option `negatives` has dealt with. */
  negativeWeights: Occurrences;
  weighted: boolean;
  /** The heading or the attribute that the weights come from. */
  weightName?: string;
  /** Why the graph is directed, if the input says that it is: "a comment says so". */
  directedBecause?: string;
  /** Whether the input says that it is not. */
  undirected?: boolean;
  /** The ids in the first row of a table. */
  firstEdge?: string[];
  /** The types of sources and of targets in two-mode data. Ids start with theirs and a colon. */
  sides?: Sides;
  /** Whether these are arcs from papers, which have yet to be weighed and given their way back. */
  papers?: boolean;
}

export function noneDeclared(): Declared {
  const [zeroWeights, missingWeights, negativeWeights] = [0, 0, 0].map((count) => ({ count }));
  return { listed: 0, zeroWeights, missingWeights, negativeWeights, weighted: false };
}

export function count(occurrences: Occurrences, line?: number): void {
  occurrences.count++;
  occurrences.line ??= line;
}

/** With a line or another place, the cause is the rest of a sentence. */
export function badInput(cause: string, line?: number, place?: string): NearwalkError {
  if (line !== undefined) return new NearwalkError('bad-input', `Line ${line}: ${cause}`, { line });
  return new NearwalkError(
    'bad-input',
    place ? `${place}: ${cause}` : cause[0].toUpperCase() + cause.slice(1),
  );
}

export function checkSize({ names }: Draft, edges: number): void {
  checkCount(names.count, LIMITS.nodes, 'node');
  checkCount(edges, LIMITS.edges, 'edge');
}
