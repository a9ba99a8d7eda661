import { Icon } from '../controls/Icon.js';
import type { Act } from '../document/undo.js';
import { useStore } from '../workspace/context.js';
import './Undo.css';

/** What was last done to the document or to the kept graphs, with the way to take it back. */
export function Undo() {
  const { history } = useStore();
  const [undoable, redoable] = [history.undoable.value, history.redoable.value];
  const [latest, failure] = [history.latest.value, history.failure.value];
  const deed = latest && `${latest === redoable ? 'Undone: ' : ''}${latest.description}`;
  const message = failure === undefined ? deed : `That failed, and can be tried again. ${failure}`;

  // They stay focusable when idle, since each one's own click can make it so.
  const button = (title: 'Undo' | 'Redo', act: Act | undefined, run: () => void) => (
    <button
      type="button"
      class="button square"
      title={act ? `${title}: ${act.description}` : title}
      aria-label={title}
      aria-disabled={!act}
      aria-keyshortcuts={title === 'Undo' ? 'Control+Z' : 'Control+Shift+Z'}
      onClick={run}
    >
      <Icon name={title === 'Undo' ? 'undo' : 'redo'} />
    </button>
  );

  return (
    <div class="undo">
      {(undoable || redoable) && button('Undo', undoable, history.undo)}
      {(undoable || redoable) && button('Redo', redoable, history.redo)}
      <div role="status">
        {message && (
          // A new element shows for its full time, even if the words are the same.
          <p
            key={latest === undoable ? latest : message}
            class="undo-message"
            data-failed={failure !== undefined}
            dir="auto"
          >
            {message}
          </p>
        )}
      </div>
    </div>
  );
}
