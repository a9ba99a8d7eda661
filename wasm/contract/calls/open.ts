/** Opening a graph. `open` or `preview` waits while `feed` calls bring the source in chunks. */
import type { Preview } from '../types/preview.js';
import type { OpenProgress, ReadOptions as PublicOptions, Summary } from '../types/sources.js';
import type { Call } from './call.js';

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

export declare const open: Call<OpenInput, Summary, OpenProgress>;
export declare const preview: Call<ReadOptions, Preview>;

/** Resolves when the chunk is taken, which holds the sender back. Null ends a source. */
export declare const feed: Call<SourceChunk | null, void>;

/** Resolves as soon as it is known whether the file needs the formats script. */
export declare const wantsFormats: Call<null, boolean>;
export declare const giveFormats: Call<FormatsScript, void>;
