/** What `overview`, `unusualLinks` and `duplicates` take and give back. */

import type { NodeInfo } from './answers.js';
import type { Named } from './applications.js';
import type { WorkDone } from './questions.js';

export interface WholeGraphOptions {
  signal?: AbortSignal;
  onProgress?: (progress: WorkDone) => void;
}

export interface OverviewOptions extends WholeGraphOptions {
  /** Default: 1. */
  seed?: number;
}

/** Nodes with more edges among them than their degrees lead one to expect. It is connected. */
export interface Group {
  /** The labels of its leaders. */
  name: string;
  size: number;
  /** Up to three of its nodes, those with the most edges first. */
  leaders: Named[];
  /** The total weight of the edges within it. */
  weight: number;
}

/** The total weight of the edges between two groups, whatever their direction. */
export interface Flow {
  /** Indexes into `groups`, the lower first. */
  source: number;
  target: number;
  weight: number;
}

export interface Overview {
  /** How many parts the graph has with no edge between them, whatever its direction. */
  components: number;
  /** The nodes in each of the ten largest components. */
  componentSizes: number[];
  /** The ten nodes with the most edges. */
  hubs: NodeInfo[];
  /** Largest first. Every node is in one. */
  groups: Group[];
  /** Between the 200 largest groups, heaviest first. */
  flows: Flow[];
  /** Up to 1. Near 0, the groups are no better than chance. */
  modularity: number;
}

export interface UnusualLinksOptions extends WholeGraphOptions {
  /** Default: 10. */
  k?: number;
}

export interface UnusualLink {
  source: string;
  target: string;
  /** Larger is more unusual. */
  score: number;
  labels: [source: string, target: string];
  /** How many neighbours each end has. */
  degrees: [source: number, target: number];
  /** The other paths between its ends, of two edges and of three. */
  paths: [two: number, three: number];
}

export interface UnusualLinks {
  results: UnusualLink[];
}

export interface DuplicatesOptions extends UnusualLinksOptions {
  /** Compares only the nodes of this type. Nodes of different types are never paired. */
  type?: string;
}

/** How two names are alike. */
export type Likeness = 'same' | 'order' | 'middle-name' | 'initials' | 'spelling';

export interface Duplicate {
  /** The one with more edges first. */
  nodes: [string, string];
  /** Above 0, and at most 1. */
  score: number;
  labels: [string, string];
  likeness: Likeness;
  /** How far short walks from the two go to the same nodes: above 0, and at most 1. */
  overlap: number;
  /** Up to three nodes that add most to the overlap. */
  shared: Named[];
  /** The likeness and the shared nodes, as a sentence. */
  reason: string;
}

export interface Duplicates {
  results: Duplicate[];
}
