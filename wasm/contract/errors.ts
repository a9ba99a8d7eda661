import type { Fix } from './types/sources.js';

/** Stable across releases: branch on these, not on messages. */
export type ErrorCode =
  | 'empty-input'
  | 'bad-input'
  | 'unsupported-format'
  | 'too-large'
  | 'out-of-memory'
  | 'unknown-node'
  | 'unknown-option'
  | 'bad-option'
  | 'needs-undirected'
  | 'closed'
  | 'engine-unavailable'
  | 'internal';

export interface ErrorDetails {
  /** The line of the input that is at fault, from 1. */
  line?: number;
  /** Ids of nodes with a name near the unknown one. */
  suggestions?: string[];
  /** What a refused `alpha` must stay below on this graph. */
  limit?: number;
  /** Options with which a refused source may open. */
  fixes?: Fix[];
}

/** Every failure of Nearwalk but an abort, which rejects with its signal's reason. */
export class NearwalkError extends Error implements ErrorDetails {
  override readonly name = 'NearwalkError';
  declare readonly line?: number;
  declare readonly suggestions?: string[];
  declare readonly limit?: number;
  declare readonly fixes?: Fix[];

  constructor(
    readonly code: ErrorCode,
    message: string,
    details: ErrorDetails = {},
  ) {
    super(message);
    Object.assign(this, details);
  }

  /** Also true of one from another copy of this class. */
  static is(error: unknown): error is NearwalkError {
    return error instanceof Error && error.name === 'NearwalkError';
  }

  /** Each bundle has its own copy of this class. A subclass keeps the usual test. */
  static override [Symbol.hasInstance](error: unknown): boolean {
    // biome-ignore-start lint/complexity/noThisInStatic: `this` is the class that is asked about
    return this === NearwalkError ? NearwalkError.is(error) : super[Symbol.hasInstance](error);
    // biome-ignore-end lint/complexity/noThisInStatic: as above
  }
}

export function outOfMemory(): NearwalkError {
  return new NearwalkError(
    'out-of-memory',
    'There is not enough memory for this. Try a smaller graph or a smaller question.',
  );
}
