import type { Graph } from 'nearwalk';
import { Switch } from '../../controls/fields/Switch.js';
import { useStore } from '../../workspace/context.js';
import type { ViewEntry } from '../figures.js';
import { useViews } from './use-views.js';
import { ViewGuard } from './ViewGuard.js';
import './CurrentView.css';

interface Props {
  graph: Graph;
  views: readonly ViewEntry[];
}

export function ShownView({ graph, views }: Props) {
  const { current } = useViews(graph, views);
  return (
    <ViewGuard key={current.name}>
      <current.View graph={graph} />
    </ViewGuard>
  );
}

/** The chosen view, under one switch among all that apply to the graph. */
export function CurrentView({ graph, views }: Props) {
  const store = useStore();
  const { offered, current } = useViews(graph, views);
  return (
    <>
      {offered.length > 1 && (
        <div class="view-switch" data-control="views">
          <Switch
            label="Views"
            value={current.name}
            choices={offered.map(({ name, title }) => [name, title])}
            onChange={(view) => store.ask({ view })}
          />
        </div>
      )}
      {!store.presenting.value && <ShownView graph={graph} views={views} />}
    </>
  );
}
