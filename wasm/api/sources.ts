/** What `openGraph` takes, and what it says about how it read it. */

export type Edge = readonly [source: string | number, target: string | number, weight?: number];

export type GraphSource = string | Uint8Array | Blob | ReadableStream<Uint8Array> | Iterable<Edge>;

export interface OpenProgress {
  phase: 'reading' | 'building';
  /** Of the source as given, before any unpacking. */
  bytes: number;
  /** Absent for a stream or an iterable. */
  totalBytes?: number;
}

export interface OpenOptions {
  /** Default: as the file says, else undirected. */
  directed?: boolean;
  /** Default: weighted if the file has weights. */
  weighted?: boolean;
  /** Default: told by content. */
  format?: 'delimited';
  /** Each by header name or by position from 0. */
  columns?: { source?: string | number; target?: string | number; weight?: string | number };
  /** Repeated rows without weights are one edge (`merge`, the default) or are counted (`sum`). */
  repeats?: 'merge' | 'sum';
  signal?: AbortSignal;
  onProgress?: (progress: OpenProgress) => void;
}

/** One guess or liberty that the reader took. */
export interface Note {
  code: string;
  message: string;
  line?: number;
}

export interface Summary {
  nodes: number;
  /** Distinct edges, self loops included; arcs in a directed graph. */
  edges: number;
  directed: boolean;
  weighted: boolean;
  notes: Note[];
  /** The kinds of node, when there are several. */
  types?: string[];
  /** A well-connected node that is no hub: a good one to ask about first. */
  start: string;
}
