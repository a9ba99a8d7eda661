import type { ViewEntry } from './index.js';
import { MapView } from './map/MapView.js';
import { MOST_NODES } from './map/use-whole.js';
import { NearestView } from './nearest/NearestView.js';
import { PairView } from './pair/PairView.js';
import { TwoMeasuresView } from './two-measures/TwoMeasuresView.js';
import { WalkView } from './walk/WalkView.js';

const isSmall: ViewEntry['applies'] = ({ graph }) => graph.summary.nodes <= MOST_NODES;

/** The views that the custom element has too. It has no room for the others. */
export const figureViews: readonly ViewEntry[] = [
  { name: 'nearest', title: 'Nearest nodes', View: NearestView },
  { name: 'pair', title: 'Compare two nodes', View: PairView },
  { name: 'two-measures', title: 'Two measures', View: TwoMeasuresView },
  { name: 'map', title: 'Whole graph', View: MapView, applies: isSmall },
  { name: 'walk', title: 'Walkers', View: WalkView, applies: isSmall },
];
