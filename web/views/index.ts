import type { Graph } from 'nearwalk';
import type { ComponentType } from 'preact';
import type { ViewName } from '../../wasm/contract/stored/view-names.js';
import { AllView } from './all/AllView.js';
import { EvaluateView } from './evaluate/EvaluateView.js';
import { figureViews } from './figures.js';
import { LabelsView } from './labels/LabelsView.js';
import { RecommendView } from './recommend/RecommendView.js';
import { SearchView } from './search/SearchView.js';

export interface ViewEntry {
  name: ViewName;
  title: string;
  View: ComponentType<{ graph: Graph }>;
}

/** Each view is a folder here, a name in names.ts and a line below. The first is the default. */
export const views: readonly ViewEntry[] = [
  ...figureViews,
  { name: 'all', title: 'All nodes', View: AllView },
  { name: 'evaluate', title: 'Best measure', View: EvaluateView },
  { name: 'labels', title: 'Labels', View: LabelsView },
  { name: 'recommend', title: 'Recommend', View: RecommendView },
  { name: 'search', title: 'Search papers', View: SearchView },
];
