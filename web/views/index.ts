import type { Graph } from 'nearwalk';
import type { ComponentType } from 'preact';
import type { Opened } from '../state/store.js';
import { AllView } from './all/AllView.js';
import { NearestView } from './nearest/NearestView.js';
import { PairView } from './pair/PairView.js';
import { TwoMeasuresView } from './two-measures/TwoMeasuresView.js';

export interface ViewEntry {
  /** Goes in links, so it must not change. */
  name: string;
  title: string;
  View: ComponentType<{ graph: Graph }>;
  /** Whether the view is offered for this graph. Default: always. */
  applies?(opened: Opened): boolean;
}

/** Each view is a folder here and a line below. The first is the default. */
export const views: readonly ViewEntry[] = [
  { name: 'nearest', title: 'Nearest nodes', View: NearestView },
  { name: 'pair', title: 'Compare two nodes', View: PairView },
  { name: 'two-measures', title: 'Two measures', View: TwoMeasuresView },
  { name: 'all', title: 'All nodes', View: AllView },
];
