import type { GraphOrigin } from '../../wasm/contract/stored/stored-graph.js';
import type { Slide } from '../../wasm/contract/stored/tour.js';

export type { Reading } from '../../wasm/contract/stored/stored-graph.js';

/** A graph's origin, with hints on how to show it first. */
export interface Input extends GraphOrigin {
  creditUrl?: string;
  /** The node to ask about first. */
  start?: string;
  /** The view that shows it best. */
  view?: string;
  /** The first marks of the view of labels, by label. */
  marks?: [label: string, nodes: string[]][];
  /** The first text of the view of search. */
  words?: string;
  /** Its id in the browser's storage, if it came from there. */
  kept?: string;
  /** The pinned steps that it comes with. */
  tour?: Slide[];
  /** Whether it is the graph before with changes, whose answer may stay until the new one comes. */
  isRevision?: boolean;
}

export function fileInput(file: File): Input {
  return { title: file.name, load: async () => ({ source: file, options: {} }) };
}

export function textInput(text: string): Input {
  return { title: 'Pasted edges', load: async () => ({ source: text, options: {} }) };
}
