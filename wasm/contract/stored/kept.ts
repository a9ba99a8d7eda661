/** What the browser's storage holds of a recent graph. Its files are in a record of their own. */
import { checkState, checkVersion, damaged, isRecord } from './check.js';
import { checkGraph, type StoredGraph } from './stored-graph.js';
import type { ViewState } from './view-state.js';

const VERSION = 1;

/** One question of the trail. */
export interface Step {
  /** The same in every tab, so that their trails can be merged. */
  id: string;
  /** In milliseconds since 1970. Of two copies of a step, the later one wins. */
  changedAt: number;
  state: ViewState;
  /** Present if the step is pinned. */
  caption?: string;
}

export interface Kept {
  id: string;
  keptAt: number;
  /** With no `data` and no `nodes`. */
  graph: StoredGraph;
  /** The last question, with the edits and the marks. */
  state: ViewState;
  trail: Step[];
}

export interface KeptFiles {
  /** Absent for a sample. */
  source?: Blob;
  nodes?: Blob;
}

export const writeKept = (kept: Kept): object => ({ version: VERSION, ...kept });

function checkStep(step: unknown): Step {
  const { id, changedAt, state, caption } = isRecord(step) ? step : ({} as Partial<Step>);
  const hasCaption = caption === undefined || typeof caption === 'string';
  if (typeof id !== 'string' || !hasCaption) throw damaged('A step of its trail is damaged.');
  return { id, changedAt: Number(changedAt) || 0, state: checkState(state), caption };
}

/** Throws if the record is damaged, or from a newer release. */
export function readKept(record: unknown): Kept {
  if (!isRecord(record)) throw damaged('It is damaged.');
  const { version, id, keptAt, graph, state, trail } = record;
  checkVersion(version, VERSION);
  if (typeof id !== 'string' || !Array.isArray(trail)) throw damaged('It is damaged.');
  return {
    id,
    keptAt: Number(keptAt) || 0,
    graph: checkGraph(graph),
    state: checkState(state),
    trail: trail.map(checkStep),
  };
}
