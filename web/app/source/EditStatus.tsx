import { plural } from '../../../wasm/contract/wording/numbers.js';
import type { EditOutcome } from '../../document/editor.js';
import { isEqual } from '../../document/equality.js';
import type { Opened } from '../../document/open.js';
import { removeEdits } from '../../workspace/acts.js';
import { useStore } from '../../workspace/context.js';
import './EditStatus.css';

interface Props {
  opened: Opened;
  outcomes: EditOutcome[];
  onUndone(): void;
}

/** Reminds every view that the graph is no longer as it was read. */
export function EditStatus({ opened, outcomes, onUndone }: Props) {
  const store = useStore();
  if (outcomes.length === 0) return null;
  const refusals = outcomes.flatMap(({ refusal }) => refusal ?? []);
  const isOwn = isEqual(store.revision.value.edits, opened.document.work.value.revision.edits);
  const edits = plural(outcomes.length, 'edit');
  return (
    <span class="edit-status">
      {' '}
      {isOwn ? `You made ${edits}.` : `With ${edits}.`}{' '}
      {refusals.length > 0 && (
        <span title={refusals.join('\n')}>
          {refusals.length} {refusals.length === 1 ? 'does' : 'do'} not apply to this reading.{' '}
        </span>
      )}
      {isOwn && (
        <button
          type="button"
          class="link"
          onClick={() => {
            onUndone();
            removeEdits(store);
          }}
        >
          Undo all
        </button>
      )}
    </span>
  );
}
