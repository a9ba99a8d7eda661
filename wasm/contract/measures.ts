/** The measures. Validation, the page and the command line derive from these three tables. */
import type { MethodName } from './methods.js';
import { type ParameterName, parameters } from './parameters.js';

export * from './methods.js';
export * from './parameters.js';

/**
 * What a score is computed from, which is what `explain` splits among the query's neighbours.
 * - `truncated-walks`: random walks of fewer than `horizon` steps.
 * - `discounted-walks`: random walks that live on after each step with the chance `discount`.
 * - `restarting-walks`: random walks that jump back to the query with the chance `restart`.
 * - `path-counts`: all paths, with `alpha` times an edge's weight for each step.
 * - `current`: the flow of electricity from one node to the other.
 */
export type Basis =
  'truncated-walks' | 'discounted-walks' | 'restarting-walks' | 'path-counts' | 'current' | 'other';

export interface MeasureInfo {
  title: string;
  /** One plain sentence. */
  description: string;
  /** A heading to list it under. */
  family: string;
  basis: Basis;
  /** Which end of the scale is near. */
  closer: 'smaller' | 'larger';
  /** What a score counts, if anything. */
  unit?: string;
  /** Whether the query may be several nodes. */
  takesSets?: boolean;
  /** Whether it refuses a directed graph. */
  needsUndirected?: boolean;
  /** Which way its walks or paths run: from the query (the default), to it, or both. */
  direction?: 'from' | 'to' | 'both';
  /** Whether its walks take each arc of a directed graph either way. */
  ignoresDirection?: boolean;
  /** Whether it trains a model on the graph before its first answer. */
  needsTraining?: boolean;
  /** The methods for `nearest` and for `between`, the default first. */
  ranking: readonly MethodName[];
  pair: readonly MethodName[];
  /** Methods that `allNearest` has beyond those of `nearest`. */
  batch?: readonly MethodName[];
  /** Its own options; every measure also takes `tolerance`, and every ranking `k` and `within`. */
  parameters: readonly ParameterName[];
  /** Its defaults, where they differ from those of the table of options. */
  defaults?: Partial<Record<ParameterName, number>>;
}

const walkMethods: readonly MethodName[] = ['push', 'hybrid', 'sample', 'exact'];

const truncated = {
  family: 'Short random walks',
  basis: 'truncated-walks',
  closer: 'smaller',
  unit: 'steps',
  takesSets: true,
  ranking: walkMethods,
  pair: walkMethods,
  batch: ['block', 'granch'],
  parameters: ['horizon', 'confidence', 'walks', 'seed'],
} as const;

const discounted = {
  ...truncated,
  basis: 'discounted-walks',
  batch: ['granch'],
  parameters: ['discount', 'confidence', 'walks', 'seed'],
} as const;

const counted = {
  family: 'Neighbours and hops',
  basis: 'other',
  closer: 'larger',
  ranking: ['exact'],
  pair: ['exact'],
  parameters: [],
} as const;

const electrical = {
  family: 'Electrical networks',
  basis: 'current',
  closer: 'smaller',
  needsUndirected: true,
  ranking: ['flow'],
  pair: ['flow', 'cg'],
  parameters: [],
} as const;

const resistive = {
  ...electrical,
  takesSets: true,
  ranking: ['flow', 'sketch'],
  pair: ['flow', 'lanczos', 'cg', 'sketch'],
  parameters: ['confidence', 'seed'],
} as const;

const table = {
  'truncated-commute': {
    ...truncated,
    direction: 'both',
    title: 'Truncated commute time',
    description: 'The steps a short random walk takes to get to a node and come back.',
  },
  'truncated-hitting-from': {
    ...truncated,
    title: 'Truncated hitting time from',
    description: 'The steps a short random walk from the query takes to reach a node.',
  },
  'truncated-hitting-to': {
    ...truncated,
    direction: 'to',
    title: 'Truncated hitting time to',
    description: 'The steps a short random walk from a node takes to reach the query.',
  },
  'discounted-commute': {
    ...discounted,
    direction: 'both',
    title: 'Discounted commute time',
    description: 'The steps to a node and back, for a walk that may give up at any step.',
  },
  'discounted-hitting-from': {
    ...discounted,
    title: 'Discounted hitting time from',
    description: 'The steps from the query to a node, for a walk that may give up at any step.',
  },
  'discounted-hitting-to': {
    ...discounted,
    direction: 'to',
    title: 'Discounted hitting time to',
    description: 'The steps from a node to the query, for a walk that may give up at any step.',
  },
  commute: {
    ...resistive,
    direction: 'both',
    title: 'Commute time',
    description: 'The steps a random walk of any length takes to get to a node and come back.',
    unit: 'steps',
  },
  resistance: {
    ...resistive,
    title: 'Effective resistance',
    description: 'The resistance between two nodes when every edge conducts as much as its weight.',
  },
  hitting: {
    ...electrical,
    title: 'Hitting time',
    description: 'The steps a random walk of any length takes from the first node to the second.',
    unit: 'steps',
    takesSets: true,
    ranking: [],
  },
  'directed-commute': {
    family: electrical.family,
    basis: 'other',
    title: 'Directed commute time',
    description: 'The steps to a node and back, for a walk of any length that follows the arrows.',
    closer: 'smaller',
    unit: 'steps',
    direction: 'both',
    ranking: ['solve'],
    pair: ['solve'],
    parameters: [],
  },
  spectral: {
    ...electrical,
    basis: 'other',
    title: 'Spectral distance',
    description: 'The part of the commute time that comes from the broad shape of the graph.',
    unit: 'steps',
    ranking: ['lobpcg'],
    pair: ['lobpcg'],
    parameters: ['dimensions'],
  },
  cosine: {
    ...electrical,
    title: 'Commute cosine',
    description:
      'How alike two nodes’ directions are, on a map of the graph drawn from commute times.',
    closer: 'larger',
  },
  diffusion: {
    ...electrical,
    title: 'Diffusion',
    description:
      'The voltage that a current fed in at the query raises at a node, times their degrees’ sum.',
    closer: 'larger',
    ranking: ['flow', 'push'],
  },
  affinity: {
    title: 'Affinity',
    description: 'How strongly two nodes lead to each other. It favours hubs less than PageRank.',
    family: 'Sums over paths',
    basis: 'restarting-walks',
    ignoresDirection: true,
    closer: 'larger',
    takesSets: true,
    ranking: ['push'],
    pair: ['push'],
    parameters: ['restart', 'novelty'],
    defaults: { restart: 0.4 },
  },
  pagerank: {
    title: 'Personalized PageRank',
    description:
      'The share of its time that a walk spends at a node, if it keeps restarting at the query.',
    family: 'Sums over paths',
    basis: 'restarting-walks',
    closer: 'larger',
    takesSets: true,
    ranking: ['push'],
    pair: ['push'],
    parameters: ['restart'],
  },
  katz: {
    title: 'Katz',
    description: 'Counts all paths from the query to a node, the longer ones for less.',
    family: 'Sums over paths',
    basis: 'path-counts',
    closer: 'larger',
    takesSets: true,
    ranking: ['push', 'cg'],
    pair: ['push', 'lanczos', 'cg'],
    parameters: ['alpha'],
  },
  'common-neighbors': {
    ...counted,
    title: 'Common neighbours',
    description: 'How many neighbours a node shares with the query.',
    unit: 'neighbours',
  },
  jaccard: {
    ...counted,
    title: 'Jaccard',
    description: 'Of all the neighbours that the two nodes have, the share that both have.',
  },
  'adamic-adar': {
    ...counted,
    title: 'Adamic-Adar',
    description: 'Shared neighbours, where one with few links counts for more than a hub.',
  },
  hops: {
    ...counted,
    title: 'Hops',
    description: 'The fewest edges from the query to a node.',
    closer: 'smaller',
    unit: 'hops',
    takesSets: true,
  },
  learned: {
    title: 'Learned blend',
    description: 'A mix of walks and shared neighbours, trained to find this graph’s own links.',
    family: 'Learned from the graph',
    basis: 'other',
    closer: 'larger',
    needsTraining: true,
    ranking: ['blend'],
    pair: ['blend'],
    parameters: [],
  },
} satisfies Record<string, MeasureInfo>;

export type MeasureName = keyof typeof table;

export const measures: Readonly<Record<MeasureName, MeasureInfo>> = table;

/** The value that an option has for this measure when it is not given, if it has one. */
export function defaultOf(name: ParameterName, measure: MeasureName): number | undefined {
  return measures[measure].defaults?.[name] ?? parameters[name].default;
}

export const defaultMeasure: MeasureName = 'truncated-commute';
