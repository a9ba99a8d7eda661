import type { Graph } from 'nearwalk';
import { Icon } from '../../controls/Icon.js';
import { NodeSearch } from '../../question/nodes/NodeSearch.js';
import { useStore } from '../../workspace/context.js';
import './TargetField.css';

interface Props {
  graph: Graph;
  /** The target's label. */
  chosen?: string;
  placeholder: string;
}

/** Sets or clears a target that a view can do without. */
export function TargetField({ graph, chosen, placeholder }: Props) {
  const { ask } = useStore();
  return (
    <div class="target-field" data-control="search">
      <NodeSearch
        graph={graph}
        label="To"
        chosen={chosen}
        placeholder={placeholder}
        onPick={(target) => ask({ target })}
      />
      {chosen && (
        <button
          type="button"
          class="button square"
          aria-label="Clear the target"
          title="Clear the target"
          onClick={({ currentTarget }) => {
            // This button is about to go.
            currentTarget.parentElement?.querySelector('input')?.focus();
            ask({ target: undefined });
          }}
        >
          <Icon name="close" />
        </button>
      )}
    </div>
  );
}
