import type { ReadonlySignal } from '@preact/signals';
import { useStore } from '../../workspace/context.js';
import { isPinned } from '../../workspace/trail.js';
import type { Keeper, KeepStatus } from './keeper.js';
import './KeepNotes.css';

const LOSS = 'this graph, its edits, marks and trail are not kept.';
const WAY_OUT = '“Save as page” under Share keeps the graph and the pinned steps in a file.';

const WARNINGS: Partial<Record<KeepStatus, string>> = {
  shared:
    'This graph is also open in another tab. The steps of both are kept, but where both change one step, only the later change is.',
  forgotten: `It was forgotten, so ${LOSS}`,
  full: `The browser’s storage is full, so ${LOSS} Forget other graphs under Graphs to make room. ${WAY_OUT}`,
  unreadable: `The browser holds a copy that is damaged or from a newer Nearwalk, so ${LOSS} ${WAY_OUT}`,
  blocked: `The browser blocks this page’s storage, so ${LOSS} ${WAY_OUT}`,
};

interface Props {
  keeper: Keeper;
  /** The title of a file that the address names, and that is not here. */
  awaited: ReadonlySignal<string | undefined>;
}

/** Whether the open graph is kept, or why it is not. */
export function KeepNotes({ keeper, awaited }: Props) {
  const opened = useStore().opened.value;
  const status = keeper.status.value;
  const isOwn = opened !== undefined && opened.input.name === undefined;
  const hasNewPins = opened?.trail.value.some((step) => isPinned(step) && step.changedAt > 0);
  const warning = (isOwn || hasNewPins) && WARNINGS[status];
  return (
    <div class="keep-notes" data-status={status} role="status">
      {awaited.value !== undefined && (
        <p class="keep-warning">
          <strong>
            Open <bdi>{awaited.value}</bdi> to carry on.
          </strong>{' '}
          It is too large to go in a link, and this browser has no copy. The question will follow.
        </p>
      )}
      {warning && (
        <p class="keep-warning">
          {warning}{' '}
          {(status === 'forgotten' || status === 'full') && (
            <button type="button" class="link" onClick={() => keeper.setKeeping(true)}>
              {status === 'full' ? 'Try again' : 'Keep it again'}
            </button>
          )}
        </p>
      )}
      {isOwn && status === 'kept' && <p class="keep-sign hint">Kept in this browser</p>}
    </div>
  );
}
