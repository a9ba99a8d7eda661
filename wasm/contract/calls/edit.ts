import type { Summary } from '../types/sources.js';

export interface NamedEdge {
  ends: [string, string];
  weight?: number;
}

export interface EditRequest {
  add: NamedEdge[];
  remove: NamedEdge[];
  merge: NamedEdge[];
  unmerge: string[];
  /** The summary from before any edit. */
  opened: Summary;
}
