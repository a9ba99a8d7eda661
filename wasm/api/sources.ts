/** What `openGraph` takes, and what it says about how it read it. */

export type Edge = readonly [source: string | number, target: string | number, weight?: number];

/** The content of a file, not its name. */
export type FileSource = string | Uint8Array | Blob | ReadableStream<Uint8Array>;

export type GraphSource = FileSource | Iterable<Edge>;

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
  /** Default: told by content. A space stands for any run of spaces and tabs. */
  separator?: ' ' | '\t' | ',' | ';' | '|';
  /** Whether the first row names the columns. Default: told by content. */
  header?: boolean;
  /** Whether sources and targets are different kinds of node. Default: as the file suggests. */
  twoMode?: boolean;
  /** Each by header name or by position from 0. */
  columns?: { source?: string | number; target?: string | number; weight?: string | number };
  /** Repeated rows without weights are one edge (`merge`, the default) or are counted (`sum`). */
  repeats?: 'merge' | 'sum';
  /** A delimited table of nodes, with their labels and types. */
  nodes?: FileSource;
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
