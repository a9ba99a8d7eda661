/** What the calls that open a graph take. */
import type { ReadOptions as PublicOptions } from '../types/sources.js';

export interface ReadOptions extends PublicOptions {
  /** Evidence of the format. `openFile` takes it out, as it is no option. */
  fileName?: string;
}

/** Edges that a caller gave as values. */
export interface EdgeBatch {
  /** The source and then the target of each edge. */
  ids: string[];
  weights: (number | string | undefined)[];
}

export type SourceChunk = Uint8Array | EdgeBatch;

export interface OpenInput {
  options: ReadOptions;
  isFile: boolean;
  hasNodes: boolean;
  /** In bytes, where it is known. */
  size?: number;
}

/** The script of wasm/read/formats/, as text or by its address. */
export type FormatsScript = { source: string } | { url: string };
