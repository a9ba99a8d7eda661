/** What `classify`, `recommend`, `search` and `excerpt` take and give back. */

import type { MeasureName } from '../measures.js';
import type { NodeInfo, Ranking, Result } from './answers.js';
import type { MeasureOptions, NearestOptions, NodeName, WorkDone } from './questions.js';

export type Label = string | number | boolean;

/** The marked nodes: an object, a `Map`, or any pairs. */
export type Labels<Value extends Label = Label> =
  Readonly<Record<string, Value>> | Iterable<readonly [node: NodeName, label: Value]>;

/** The arcs that a walk takes in a directed graph: all, those that leave a node, or the reverse. */
export type Follow = 'both' | 'out' | 'in';

export interface ClassifyOptions {
  /** The chance that a walk lives on after each step. Default: 0.95. */
  discount?: number;
  /** Whether every label has the same total score over the graph, however it was marked. Default: true. */
  balance?: boolean;
  /** How the walk from a node goes in search of a mark. Default: `both`. */
  follow?: Follow;
  /** What to do with a marked node that the graph lacks. Default: `refuse`. */
  unknown?: 'refuse' | 'skip';
  /** The most workers. Default: one for each core. */
  workers?: number;
  signal?: AbortSignal;
  /** In labels. `done` takes in the parts that are under way, so it need not be whole. */
  onProgress?: (progress: WorkDone) => void;
}

export interface Labelled<Value extends Label = Label> {
  node: string;
  label: Value;
  /** This label's share of all labels' scores at the node: above 0, and at most 1. */
  score: number;
  /** The node's own label in the graph, if it has one. */
  name?: string;
}

export interface Classification<Value extends Label = Label> {
  /** Every node that is not marked and can reach a mark, highest score first. */
  results: Labelled<Value>[];
  /** In order of first mention, with the ids of the nodes marked and the count of those found. */
  labels: { label: Value; marks: string[]; found: number }[];
  /** How many nodes were left out. */
  unreached: number;
  /** The marks that `unknown: 'skip'` passed over. */
  skipped: string[];
}

export interface LabelTableOptions {
  /** The heading of the labels. Default: one such as `class` or `label`, or else the second column. */
  column?: string;
  signal?: AbortSignal;
}

export interface LabelTable {
  /** Fit for `classify`. Rows with an empty label give no mark. */
  marks: [node: string, label: string][];
  /** The names that are no node of the graph. */
  skipped: string[];
}

export interface RecommendOptions extends MeasureOptions {
  k?: number;
  /** From 0 to 1: how far popular items are held back. Default: 0.4. Not read with `measure`. */
  novelty?: number;
  /** The most paths for each item. Default: 3. */
  paths?: number;
  /** Default: the commonest type among the user's neighbours. */
  type?: string;
  /** Ranks by this measure, in place of the walk of three steps. */
  measure?: MeasureName;
  signal?: AbortSignal;
  onProgress?: (progress: { owned: number; peers: number }) => void;
}

export type Named = Pick<NodeInfo, 'node' | 'label'>;

/** The strongest path through one item that the user has. It stands for all through that item. */
export interface RecommendationPath {
  /** The user, an item of theirs, a peer who has it too, and the item recommended. */
  nodes: [user: Named, owned: Named, peer: Named, item: Named];
  /** The share of the walks of three steps to the item that pass through the owned one. */
  share: number;
  /** How many peers have both items. */
  peers: number;
}

export interface Recommendation extends Named {
  score: number;
  /** Largest share first. */
  paths: RecommendationPath[];
}

export interface Recommendations {
  user: NodeInfo;
  /** How many items the user has, and how many others have one of them too. */
  owned: number;
  peers: number;
  results: Recommendation[];
}

/** `type` defaults to `paper`, and `measure` to the one that suits the terms. */
export type SearchOptions = NearestOptions;

export interface SearchTerm {
  /** As it was typed. */
  text: string;
  type: 'word' | 'author';
  /** A word with its plural, or all the authors of that name. */
  nodes: Named[];
}

export interface SearchResult extends Result {
  authors: string[];
  /** The terms that link straight to it, by their `text`. */
  matches: string[];
}

export interface SearchAnswer extends Ranking {
  results: SearchResult[];
  terms: SearchTerm[];
  /** Words that name no node. */
  unknown: string[];
  /** Stop words. */
  ignored: string[];
  /** Up to six words to add, which the papers of these terms have more often than others do. */
  suggestions: Named[];
}

export interface ExcerptOptions {
  /** Default: the graph's `start`. */
  around?: NodeName;
  /** The most nodes. Default: 1,000. */
  limit?: number;
  signal?: AbortSignal;
}

/** The whole graph if it is within the limit, else the nodes fewest hops from one node. */
export interface Excerpt {
  nodes: NodeInfo[];
  /** Each linked pair once, by index into `nodes`, whatever the direction. */
  links: [number, number][];
  omitted: number;
}
