/** The measures, methods and options. Validation, the page and the command line derive from here. */

export interface MethodInfo {
  title: string;
  description: string;
  /** Whether it refuses a directed graph, whatever the measure. */
  needsUndirected?: boolean;
}

export interface ParameterInfo {
  title: string;
  description: string;
  /** Absent when the measure or the graph decides. */
  default?: number;
  min: number;
  max: number;
  integer?: boolean;
  /** Names that it takes beside numbers, for values that depend on the graph. */
  words?: readonly string[];
  /** Whether `between` does without it. */
  rankingOnly?: boolean;
  /** Present when only these methods read it. */
  methods?: readonly MethodName[];
}

export interface MeasureInfo {
  title: string;
  /** One plain sentence. */
  description: string;
  /** A heading to list it under. */
  family: string;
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

export type MethodName =
  | 'push'
  | 'block'
  | 'granch'
  | 'hybrid'
  | 'sample'
  | 'exact'
  | 'flow'
  | 'lanczos'
  | 'cg'
  | 'sketch'
  | 'solve'
  | 'lobpcg'
  | 'blend';

export const methods: Readonly<Record<MethodName, MethodInfo>> = {
  push: {
    title: 'Push',
    description: 'Spreads probability outward from the query, as far as the answer needs.',
  },
  block: {
    title: 'Block',
    description: 'Follows every walk from sixteen nodes at a time, over the whole graph.',
  },
  granch: {
    title: 'GRANCH',
    description: 'Grows a neighbourhood round each node, and ranks from the bounds they share.',
  },
  hybrid: {
    title: 'Hybrid',
    description: 'Samples walks from the query and grows a neighbourhood to bound the way back.',
  },
  sample: { title: 'Sample', description: 'Runs random walks and gives confidence intervals.' },
  exact: {
    title: 'Exact',
    description: 'Computes each listed score in full, leaving nothing out.',
  },
  flow: {
    title: 'Flow',
    description: 'Solves for the voltages, and bounds the error by a flow along a spanning tree.',
  },
  lanczos: {
    needsUndirected: true,
    title: 'Lanczos',
    description: 'Traps the score between the two Gauss-Radau rules, one product at a time.',
  },
  cg: {
    needsUndirected: true,
    title: 'Conjugate gradients',
    description: 'Solves the whole linear system, as a baseline.',
  },
  sketch: {
    title: 'Sketch',
    description: 'Projects the graph at random once, and then gives confidence intervals quickly.',
  },
  solve: {
    title: 'Solve',
    description: 'Solves for the hitting times, and bounds their error by the residual.',
  },
  lobpcg: {
    title: 'Eigenvectors',
    description: 'Finds the lowest eigenvectors of the Laplacian, once. It proves nothing.',
  },
  blend: {
    title: 'Blend',
    description: 'Weighs signals from one short pass around the query. It proves nothing.',
  },
};

const sampling: readonly MethodName[] = ['hybrid', 'sample'];

const parameterTable = {
  k: {
    title: 'Results',
    description: 'How many nodes to list.',
    default: 10,
    min: 1,
    max: 2 ** 31,
    integer: true,
    rankingOnly: true,
  },
  within: {
    title: 'Within',
    description: 'Lists every node that scores at least this well, in place of the top 10.',
    min: 0,
    max: Number.POSITIVE_INFINITY,
    rankingOnly: true,
  },
  tolerance: {
    title: 'Tolerance',
    description: 'The relative error allowed: 0.01 for a ranking, 0.0001 for a pair. 0 is exact.',
    min: 0,
    max: 1000,
  },
  precision: {
    title: 'Precision',
    description: 'The relative error allowed in each listed score, and so in the order.',
    min: 1e-9,
    max: 1,
    rankingOnly: true,
  },
  horizon: {
    title: 'Horizon',
    description: 'The most steps that a walk is followed.',
    default: 10,
    min: 1,
    max: 100_000,
    integer: true,
  },
  discount: {
    title: 'Discount',
    description: 'The chance that a walk lives on after each step.',
    default: 0.8,
    min: 0.000001,
    max: 0.999,
  },
  alpha: {
    title: 'Alpha',
    description: 'The weight of each step of a path: by default, 1 / (1 + the largest degree).',
    min: Number.MIN_VALUE,
    max: Number.MAX_VALUE,
    words: ['easy', 'hard'],
  },
  restart: {
    title: 'Restart',
    description: 'The chance that a walk jumps back to the query at each step.',
    default: 0.15,
    min: 0.0001,
    max: 0.9999,
  },
  novelty: {
    title: 'Novelty',
    description: 'From 0, which favours popular nodes, to 1, which favours niche ones.',
    default: 0.5,
    min: 0,
    max: 1,
  },
  dimensions: {
    title: 'Dimensions',
    description: 'How many of the graph’s slowest modes to keep.',
    default: 16,
    min: 1,
    max: 1000,
    integer: true,
  },
  confidence: {
    title: 'Confidence',
    description: 'The probability that all sampled intervals hold at once.',
    default: 0.95,
    min: 0.5,
    max: 0.999999999,
    methods: [...sampling, 'sketch'],
  },
  walks: {
    title: 'Walks',
    description: 'The most walks to sample before giving the answer as it stands.',
    default: 16_000_000,
    min: 100,
    max: 1e12,
    integer: true,
    methods: sampling,
  },
  seed: {
    title: 'Seed',
    description: 'The same seed gives the same answer.',
    default: 1,
    min: 0,
    max: Number.MAX_SAFE_INTEGER,
    integer: true,
    methods: [...sampling, 'sketch'],
  },
} satisfies Record<string, ParameterInfo>;

export type ParameterName = keyof typeof parameterTable;

export const parameters: Readonly<Record<ParameterName, ParameterInfo>> = parameterTable;

export const defaultTolerance = { ranking: 0.01, pair: 1e-4 } as const;

/** For `recommend`. Measured on MovieLens: docs/recommendations.md. */
export const defaultNovelty = 0.4;

const walkMethods: readonly MethodName[] = ['push', 'hybrid', 'sample', 'exact'];

const truncated = {
  family: 'Short random walks',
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
  batch: ['granch'],
  parameters: ['discount', 'confidence', 'walks', 'seed'],
} as const;

const counted = {
  family: 'Neighbours and hops',
  closer: 'larger',
  ranking: ['exact'],
  pair: ['exact'],
  parameters: [],
} as const;

const electrical = {
  family: 'Electrical networks',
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
    description: 'How strongly two nodes lead to each other, without favouring hubs or leaves.',
    family: 'Sums over paths',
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
