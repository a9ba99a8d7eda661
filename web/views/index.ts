import { AllView } from './all/AllView.js';
import { EvaluateView } from './evaluate/EvaluateView.js';
import { figureViews, type ViewEntry } from './figures.js';
import { LabelsView } from './labels/LabelsView.js';
import { RecommendView } from './recommend/RecommendView.js';
import { SearchView } from './search/SearchView.js';

/** Each view is a folder here, a name in view-names.ts and a line below. The first is the default. */
export const views: readonly ViewEntry[] = [
  ...figureViews,
  { name: 'all', title: 'All nodes', View: AllView },
  { name: 'evaluate', title: 'Best measure', View: EvaluateView },
  { name: 'labels', title: 'Labels', View: LabelsView },
  { name: 'recommend', title: 'Recommend', View: RecommendView },
  { name: 'search', title: 'Search papers', View: SearchView },
];
