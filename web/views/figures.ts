import type { Graph } from 'nearwalk';
import type { ComponentType } from 'preact';
import type { ViewName } from '../../wasm/contract/stored/view-names.js';
import { MapView } from './map/MapView.js';
import { NearestView } from './nearest/NearestView.js';
import { PairView } from './pair/PairView.js';
import { TwoMeasuresView } from './two-measures/TwoMeasuresView.js';
import { WalkView } from './walk/WalkView.js';

export interface ViewEntry {
  name: ViewName;
  title: string;
  View: ComponentType<{ graph: Graph }>;
}

/** The views that the custom element has too. It has no room for the others. */
export const figureViews: readonly ViewEntry[] = [
  { name: 'nearest', title: 'Nearest nodes', View: NearestView },
  { name: 'pair', title: 'Compare two nodes', View: PairView },
  { name: 'two-measures', title: 'Two measures', View: TwoMeasuresView },
  { name: 'map', title: 'Whole graph', View: MapView },
  { name: 'walk', title: 'Walkers', View: WalkView },
];
