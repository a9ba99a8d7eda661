/** What `edit` takes and gives back. */
import type { Edge, Summary } from './sources.js';

/** Removals come first, so an edge that is in both lists gets a new weight. */
export interface Edit {
  /** As further rows of the file: an unknown name is a new node, and repeats merge or add up. */
  add?: Iterable<Edge>;
  /** Each must exist. A weight is ignored. */
  remove?: Iterable<Edge>;
}

export interface EditResult {
  summary: Summary;
  /** The edit that puts every edge back as it was. New nodes stay, with no edges. */
  undo: {
    add: [source: string, target: string, weight?: number][];
    remove: [source: string, target: string][];
  };
}
