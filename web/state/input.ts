import type { GraphSource, OpenOptions } from 'nearwalk';

/** Where a graph comes from. It can be loaded again, to be read another way. */
export interface Input {
  /** Samples have one, by which links find them. */
  name?: string;
  title: string;
  description?: string;
  credit?: string;
  creditUrl?: string;
  /** The node to ask about first. */
  start?: string;
  /** The view that shows it best. */
  view?: string;
  /** The first marks of the view of labels, by label. */
  marks?: [label: string, nodes: string[]][];
  /** The first text of the view of search. */
  words?: string;
  /** Whether it is the graph before with changes, whose answer may stay until the new one comes. */
  isRevision?: boolean;
  load(signal?: AbortSignal): Promise<{ source: GraphSource; options: OpenOptions }>;
}

/** The user's corrections to how an input is read. */
export type Reading = Omit<OpenOptions, 'signal' | 'onProgress'>;

export function fileInput(file: File): Input {
  return { title: file.name, load: async () => ({ source: file, options: {} }) };
}

export function textInput(text: string): Input {
  return { title: 'Pasted edges', load: async () => ({ source: text, options: {} }) };
}
