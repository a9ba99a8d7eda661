import type { EditResult } from '../types/edits.js';
import type { Summary } from '../types/sources.js';
import type { Call } from './call.js';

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

export declare const edit: Call<EditRequest, EditResult>;
