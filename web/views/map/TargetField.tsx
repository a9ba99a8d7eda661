import type { Graph } from 'nearwalk';
import { Icon } from '../../controls/Icon.js';
import { NodeSearch } from '../../question/NodeSearch.js';
import { useStore } from '../../state/context.js';
import './TargetField.css';

/** Sets or clears a target that a view can do without. `chosen` is its label. */
export function TargetField({ graph, chosen }: { graph: Graph; chosen?: string }) {
  const { update } = useStore();
  return (
    <div class="target-field" data-control="search">
      <NodeSearch
        graph={graph}
        label="To"
        chosen={chosen}
        onPick={(target) => update({ target })}
      />
      {chosen && (
        <button
          type="button"
          class="button square"
          aria-label="Clear the target"
          title="Clear the target"
          onClick={() => update({ target: undefined })}
        >
          <Icon name="close" />
        </button>
      )}
    </div>
  );
}
