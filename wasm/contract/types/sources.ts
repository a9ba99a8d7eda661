/** What `openGraph` takes, and what it says about how it read it. */

export type Edge = readonly [source: string | number, target: string | number, weight?: number];

/** The content of a file, not its name. */
export type FileSource = string | Uint8Array | Blob | ReadableStream<Uint8Array>;

/** As D3, NetworkX or graphology give it. It is read as the same JSON in a file would be. */
export type NodeLinkSource =
  | { nodes?: unknown; links: readonly unknown[] }
  | { nodes?: unknown; edges: readonly unknown[] }
  | { elements: unknown }
  | { toJSON(): unknown };

/** An array of objects is a table, with their keys as its headings. */
export type GraphSource = FileSource | Iterable<Edge> | readonly object[] | NodeLinkSource;

/** `matrix` is a table of weights, in delimited text or in a sheet. */
export const formatNames = [
  'delimited',
  'matrix',
  'papers',
  'xlsx',
  'graphml',
  'gexf',
  'gml',
  'pajek',
  'matrix-market',
  'sif',
  'dot',
  'json',
  'json-lines',
  'parquet',
  'arrow',
  'gdf',
  'tgf',
  'lgl',
  'ucinet',
  'metis',
  'dimacs',
  'adjacency-list',
  'n-triples',
] as const;

export type FormatName = (typeof formatNames)[number];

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
  format?: FormatName;
  /** A label of the Encoding Standard, such as `shift_jis`. Default: told by content. */
  encoding?: string;
  /** The file of a zip, or the sheet of a workbook. Default: the likeliest. */
  part?: string;
  /** Default: told by content. A space stands for any run of spaces and tabs. */
  separator?: ' ' | '\t' | ',' | ';' | '|';
  /** Whether the first row names the columns. Default: told by content. */
  header?: boolean;
  /** How many lines above the table are a title, or false for none. Default: told by content. */
  title?: boolean | number;
  /** Whether sources and targets are different kinds of node. Default: as the file suggests. */
  twoMode?: boolean;
  /** Each by header name or by position from 0. A weight or a time may name an edge attribute. */
  columns?: Partial<Record<'source' | 'target' | 'weight' | 'time', string | number>>;
  /** Repeated rows without weights are one edge (`merge`, the default) or are counted (`sum`). */
  repeats?: 'merge' | 'sum';
  /** Whether a weight is a length, which becomes the strength `1 / x`. */
  distances?: boolean;
  /** What becomes of a negative weight. Default: `refuse`. A dropped edge keeps its nodes. */
  negatives?: 'refuse' | 'drop' | 'absolute';
  /** Drops the edges that are weaker than this once repeats are added up, and keeps their nodes. */
  minWeight?: number;
  /** The character between several nodes in one cell, or false. Default: told by content. */
  split?: string | false;
  /** What becomes of a row that lacks an end. Default: skipped if it has all its fields. */
  incomplete?: 'skip' | 'refuse';
  /** The cells that stand for no value. Default: `NA`, `NULL`, a spreadsheet's errors and such. */
  missing?: readonly string[];
  /** The decimal mark of the weights. The other mark then parts thousands. Default: told by content. */
  decimal?: '.' | ',';
  /** How to read a date such as 04/03/2021. Default: told by content. */
  dates?: 'day-first' | 'month-first';
  /** A table of nodes, with their labels, types and other attributes. */
  nodes?: FileSource;
  signal?: AbortSignal;
  onProgress?: (progress: OpenProgress) => void;
}

/** The options that say how a source is read. They are plain data. */
export type ReadOptions = Omit<OpenOptions, 'nodes' | 'signal' | 'onProgress'>;

/** Another way to read a source: open it again with these options over the earlier ones. */
export interface Fix {
  /** Short enough for a button. */
  title: string;
  options: ReadOptions;
}

/** One guess or liberty that the reader took. */
export interface Note {
  code: string;
  /** A `warning` is worth a look: something was left out, or a guess could well be wrong. */
  severity: 'info' | 'warning';
  message: string;
  line?: number;
  fixes?: Fix[];
}

export interface Summary {
  nodes: number;
  /** Distinct edges, self loops included; arcs in a directed graph. */
  edges: number;
  directed: boolean;
  weighted: boolean;
  /** Present if edges have times. */
  timed?: boolean;
  /** Absent for edges given as values. */
  format?: FormatName;
  notes: Note[];
  /** The options that were given, and those that were guessed. With them, the file reads the same. */
  reading: ReadOptions;
  /** The names of the attributes that nodes have, if they have any. */
  attributes?: string[];
  /** The kinds of node, when there are several. */
  types?: string[];
  /** A well-connected node that is no hub: a good one to ask about first. */
  start: string;
}
