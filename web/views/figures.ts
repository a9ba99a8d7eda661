import type { Graph } from 'nearwalk';
import type { ComponentType } from 'preact';
import { MOST_NODES, type ViewName } from '../../wasm/contract/stored/view-names.js';
import type { Question } from '../../wasm/contract/stored/view-state.js';
import { MapView } from './map/MapView.js';
import { NearestView } from './nearest/NearestView.js';
import { PairView } from './pair/PairView.js';
import { TwoMeasuresView } from './two-measures/TwoMeasuresView.js';
import { WalkView } from './walk/WalkView.js';

export interface ViewEntry {
  name: ViewName;
  /** The tab of the app that it is under. */
  tab: string;
  title: string;
  /** Its name in the trail, where that depends on the nodes. Default: its title. */
  stepTitle?(query: string, target?: string): string;
  /** What else changes when it is chosen. */
  onEnter?: Partial<Question>;
  /** The same, where the graph must be asked first. */
  prepare?(graph: Graph, question: Question): Promise<Partial<Question>>;
  /** The largest graph that it can show. */
  mostNodes?: number;
  View: ComponentType<{ graph: Graph }>;
}

/** The views that the custom element has too. It has no room for the others. */
export const figureViews: readonly ViewEntry[] = [
  {
    name: 'nearest',
    tab: 'Nearest',
    title: 'Nearest nodes',
    View: NearestView,
    stepTitle: (query) => query,
  },
  {
    name: 'pair',
    tab: 'Compare',
    title: 'Compare two nodes',
    View: PairView,
    stepTitle: (query, target = '…') => `${query} to ${target}`,
  },
  {
    name: 'two-measures',
    tab: 'Compare',
    title: 'Two measures',
    View: TwoMeasuresView,
    stepTitle: (query) => `${query} by two measures`,
  },
  {
    name: 'map',
    tab: 'Overview',
    title: 'Whole graph',
    View: MapView,
    stepTitle: (query) => `Map with ${query}`,
    mostNodes: MOST_NODES,
  },
  {
    name: 'walk',
    tab: 'Overview',
    title: 'Walkers',
    View: WalkView,
    stepTitle: (query) => `Walkers from ${query}`,
  },
];
