import type { Graph } from 'nearwalk';
import { useStore } from '../state/context.js';
import { views } from '../views/index.js';

/** The chosen view, under a switch when there are several. */
export function CurrentView({ graph }: { graph: Graph }) {
  const store = useStore();
  const current = views.find(({ name }) => name === store.state.value.view) ?? views[0];
  return (
    <>
      {views.length > 1 && (
        <nav class="tabs" aria-label="Views">
          {views.map(({ name, title }) => (
            <button
              key={name}
              type="button"
              aria-current={name === current.name}
              onClick={() => store.update({ view: name })}
            >
              {title}
            </button>
          ))}
        </nav>
      )}
      <current.View graph={graph} />
    </>
  );
}
