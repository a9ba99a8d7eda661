/** What `edit` takes and gives back. */
import type { NodeName } from './questions.js';
import type { Edge, Summary } from './sources.js';

/** Removals come first, so an edge that is in both lists gets a new weight. */
export interface Edit {
  /** As further rows of the file: an unknown name is a new node, and repeats merge or add up. */
  add?: Iterable<Edge>;
  /** Each must exist. A weight is ignored. */
  remove?: Iterable<Edge>;
  /**
   * Done last. Each moves the edges of a duplicate to the node that is kept, as further rows of the
   * file. An edge between the two is dropped, and the duplicate's name leads to the kept node.
   */
  merge?: Iterable<readonly [kept: NodeName, duplicate: NodeName]>;
  /** Done first. Makes merged nodes stand on their own again, with no edges. */
  unmerge?: Iterable<NodeName>;
}

export interface EditResult {
  summary: Summary;
  /** The edit that puts every edge and merged node back as it was. New nodes stay, with no edges. */
  undo: {
    add: [source: string, target: string, weight?: number][];
    remove: [source: string, target: string][];
    /** These two are present only if the edit changed which nodes are merged. */
    merge?: [kept: string, duplicate: string][];
    unmerge?: string[];
  };
}
