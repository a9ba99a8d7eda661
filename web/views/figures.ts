import type { ViewEntry } from './index.js';
import { MapView } from './map/MapView.js';
import { NearestView } from './nearest/NearestView.js';
import { PairView } from './pair/PairView.js';
import { TwoMeasuresView } from './two-measures/TwoMeasuresView.js';
import { WalkView } from './walk/WalkView.js';

/** The views that the custom element has too. It has no room for the others. */
export const figureViews: readonly ViewEntry[] = [
  { name: 'nearest', title: 'Nearest nodes', View: NearestView },
  { name: 'pair', title: 'Compare two nodes', View: PairView },
  { name: 'two-measures', title: 'Two measures', View: TwoMeasuresView },
  { name: 'map', title: 'Whole graph', View: MapView },
  { name: 'walk', title: 'Walkers', View: WalkView },
];
