/**
 * What passes between the worker and this folder, which is built into a script of its own that the
 * worker loads only when a file needs it. It leaves its `Formats` in the global `nearwalkFormats`.
 */

import type { ReadOptions } from '../../contract/calls/open.js';
import type { FormatName } from '../../contract/types/sources.js';
import type { Chunks } from '../bytes/content.js';
import type { Expansion } from '../limits.js';
import type { DraftNote } from '../notes.js';
import type { Sides } from '../sides.js';

export type TextFormat = Exclude<
  FormatName,
  'delimited' | 'matrix' | 'papers' | 'xlsx' | 'parquet' | 'arrow' | 'json-lines'
>;

/** Those that hold a table whose columns have names. */
export type RecordFormat = 'parquet' | 'arrow' | 'json-lines' | 'json';

/** The part of a `TextDecoder` that is in use. */
export type Decoder = Pick<TextDecoder, 'encoding' | 'decode'>;

/** The attributes of a node or an edge, by name. */
export type Fields = Map<string, string>;

export interface SinkEdge {
  source: string;
  target: string;
  directed: boolean;
  /** As the format has it. An attribute that the user names as the weight comes first. */
  weight?: string;
  fields?: Fields;
  line?: number;
}

/** Takes the nodes and edges of a file, in any order. */
export interface Sink {
  readonly options: ReadOptions;
  /** The sink counts what it is given. A reader counts what it repeats before that. */
  readonly expansion: Expansion;
  note(note: DraftNote): void;
  /** The label and the type are looked for among the fields, unless given. */
  node(id: string, about?: { fields?: Fields; label?: string; type?: string; line?: number }): void;
  /** Declares the nodes 1 to `count`, with the prefix before each number. */
  numberedNodes(count: number, prefix?: string): void;
  /** Adds nodes that need no declaration. */
  moreNodes(ids: Iterable<string>): void;
  /** Says that the format lets an edge go without a weight, which is then 1. */
  weightsAreOptional(): void;
  /** Says what the format's own weights stand for, such as `length`. */
  weightsAre(name: string): void;
  /** Names every attribute that edges have, before the first edge. */
  edgeFields(names: Iterable<string>): void;
  edge(edge: SinkEdge): void;
  /** Says that ids start with these types, and a colon. */
  twoModes(sides: Sides): void;
}

export type FormatReader = (chunks: Chunks, sink: Sink) => Promise<void>;

/** A zip or a tar with its files, or a workbook with its sheets, each of which opens as CSV. */
export interface Archive {
  isWorkbook: boolean;
  parts: string[];
  /** The one to read. */
  part: string;
  /** Another, that is named as a table of nodes. */
  nodesPart?: string;
  open(part: string): Chunks;
}

export interface Formats {
  readers: Record<TextFormat, FormatReader>;
  /** Each gives its records as CSV, below a line of headings. */
  records: Record<RecordFormat, (chunks: Chunks, expansion: Expansion) => Chunks>;
  bunzip(chunks: Chunks): Chunks;
  /** Takes any number of members, and leaves out the first bytes of what they hold. */
  gunzipMembers(chunks: Chunks, skipped: number): Chunks;
  koreanDecoder(): Decoder;
  openArchive(
    kind: 'zip' | 'tar',
    chunks: Chunks,
    reading: { options: ReadOptions; notes: DraftNote[] },
    role: 'edges' | 'nodes',
  ): Promise<Archive>;
}

export const MORE_GRAPHS: DraftNote = {
  code: 'more-graphs',
  message: 'The file holds several graphs. Only the first was read.',
};
