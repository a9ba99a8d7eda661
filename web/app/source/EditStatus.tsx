import { plural } from '../../../wasm/contract/wording/numbers.js';
import { useStore } from '../../workspace/context.js';
import './EditStatus.css';

/** Reminds every view that the graph is no longer as it was read. */
export function EditStatus({ edits }: { edits: number }) {
  const store = useStore();
  if (edits === 0) return null;
  return (
    <span class="edit-status">
      {' '}
      You made {plural(edits, 'edit')}.{' '}
      <button type="button" class="link" onClick={() => store.ask({ edits: [] })}>
        Undo all
      </button>
    </span>
  );
}
