import { AllView } from './all/AllView.js';
import { EvaluateView } from './evaluate/EvaluateView.js';
import { figureViews, type ViewEntry } from './figures.js';
import { DuplicatesView } from './findings/DuplicatesView.js';
import { UnusualLinksView } from './findings/UnusualLinksView.js';
import { LabelsView } from './labels/LabelsView.js';
import { OverviewView } from './overview/OverviewView.js';
import { askAboutUser } from './recommend/first-user.js';
import { RecommendView } from './recommend/RecommendView.js';
import { SearchView } from './search/SearchView.js';

const [nearest, pair, twoMeasures, map, walk] = figureViews;

/** Each view is a folder here, a name in view-names.ts and a line below. The first is the default. */
export const views: readonly ViewEntry[] = [
  nearest,
  {
    ...map,
    title: 'Map',
    View: OverviewView,
    mostNodes: undefined,
    onEnter: { target: undefined },
  },
  { name: 'labels', tab: 'Overview', title: 'Labels', View: LabelsView },
  { name: 'unusual-links', tab: 'Overview', title: 'Unusual links', View: UnusualLinksView },
  { name: 'duplicates', tab: 'Overview', title: 'Duplicates', View: DuplicatesView },
  walk,
  pair,
  twoMeasures,
  { name: 'evaluate', tab: 'Compare', title: 'Best measure', View: EvaluateView },
  { name: 'all', tab: 'All nodes', title: 'All nodes', View: AllView },
  {
    name: 'recommend',
    tab: 'Recommend',
    title: 'Recommend',
    View: RecommendView,
    prepare: askAboutUser,
    stepTitle: (query) => `Next for ${query}`,
  },
  { name: 'search', tab: 'Search papers', title: 'Search papers', View: SearchView },
];
