import { FilePicker } from '../../../controls/FilePicker.js';
import type { Reading } from '../../../document/input.js';
import { useStore } from '../../../workspace/context.js';
import { openNodeTableAsGraph } from '../files.js';

export function NodeTableField({ reading: { nodes } }: { reading: Reading }) {
  const store = useStore();
  return (
    <div class="field reading-nodes">
      <span class="hint">Node table</span>
      {nodes === undefined ? (
        <FilePicker class="button" onPick={([file]) => store.reread({ nodes: file })}>
          Add labels…
        </FilePicker>
      ) : (
        <p>
          <bdi>{nodes instanceof File ? nodes.name : 'Included'}</bdi>
          <button
            type="button"
            class="link"
            aria-label="Remove the node table"
            onClick={() => store.reread({ nodes: undefined })}
          >
            Remove
          </button>
          <button type="button" class="link" onClick={() => openNodeTableAsGraph(store)}>
            Open as a graph
          </button>
        </p>
      )}
    </div>
  );
}
