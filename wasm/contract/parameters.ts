/** The numeric options of a query, with their ranges and defaults. */
import type { MethodName } from './methods.js';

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
