import type { Graph } from 'nearwalk';
import { unmetRequirement } from '../../wasm/contract/stored/view-names.js';
import { Switch } from '../controls/fields/Switch.js';
import { useStore } from '../state/context.js';
import type { ViewEntry } from '../views/figures.js';
import { ViewGuard } from './ViewGuard.js';
import './CurrentView.css';

/** The chosen view, under a switch among those that apply to the graph. */
export function CurrentView({ graph, views }: { graph: Graph; views: readonly ViewEntry[] }) {
  const store = useStore();
  const offered = views.filter(({ name }) => !unmetRequirement(name, graph.summary));
  const current = offered.find(({ name }) => name === store.state.value.view) ?? offered[0];
  return (
    <>
      {offered.length > 1 && (
        <div class="view-switch" data-control="views">
          <Switch
            label="Views"
            value={current.name}
            choices={offered.map(({ name, title }) => [name, title])}
            onChange={(view) => store.update({ view })}
          />
        </div>
      )}
      <ViewGuard key={current.name}>
        <current.View graph={graph} />
      </ViewGuard>
    </>
  );
}
