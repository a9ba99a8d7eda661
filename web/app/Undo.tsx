import { Icon } from '../controls/Icon.js';
import { Notice } from '../controls/Notice.js';
import type { Act } from '../document/undo.js';
import { useStore } from '../workspace/context.js';
import './Undo.css';

/** What was last done to the document or to the kept graphs, with the way to take it back. */
export function Undo() {
  const { history } = useStore();
  const { failure } = history;
  const [undoable, redoable, latest] = [history.undoable, history.redoable, history.latest].map(
    ({ value }) => value,
  );

  // They stay focusable when idle, since each one's own click can make it so.
  const button = (title: 'Undo' | 'Redo', act: Act | undefined, run: () => Promise<void>) => (
    <button
      type="button"
      class="button"
      title={act && `${title}: ${act.description}`}
      aria-disabled={!act}
      aria-keyshortcuts={title === 'Undo' ? 'Control+Z' : 'Control+Shift+Z'}
      onClick={run}
    >
      <Icon name={title === 'Undo' ? 'undo' : 'redo'} />
      <span>{title}</span>
    </button>
  );

  return (
    <div class="undo">
      <p class="hint" role="status" dir="auto">
        {latest && `${latest === redoable ? 'Undone: ' : ''}${latest.description}`}
      </p>
      {(undoable || redoable) && button('Undo', undoable, history.undo)}
      {(undoable || redoable) && button('Redo', redoable, history.redo)}
      {failure.value && (
        <Notice title="That failed, and can be tried again." message={failure.value} />
      )}
    </div>
  );
}
