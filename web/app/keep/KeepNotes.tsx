import { type ReadonlySignal, useSignal } from '@preact/signals';
import { listNames } from '../../../wasm/contract/wording/names.js';
import { plural } from '../../../wasm/contract/wording/numbers.js';
import { type GraphDocument, hasChanges, type Work } from '../../document/document.js';
import type { KeepStatus, Library } from '../../document/library.js';
import { useStore } from '../../workspace/context.js';
import { carryOver, earlierVersion } from './carry-over.js';
import type { Keeper } from './keeper.js';
import './KeepNotes.css';

const LOSS = 'this graph, its edits, marks and slides are not kept.';
const WAY_OUT = '“Save as page” under Share keeps them in a file.';

const WARNINGS: Partial<Record<KeepStatus, string>> = {
  shared: 'This graph is also open in another tab. The work of both is kept, and shows in both.',
  forgotten: `It was forgotten, so ${LOSS}`,
  full: `The browser’s storage is full, so ${LOSS} Forget other graphs under Graphs to make room. ${WAY_OUT}`,
  unreadable: `The browser holds a copy that is damaged or from a newer Nearwalk, so ${LOSS} ${WAY_OUT}`,
  blocked: `The browser blocks this page’s storage, so ${LOSS} ${WAY_OUT}`,
};

function describeWork({ revision: { edits, marks = [] }, slides }: Work): string {
  const counts = { slide: slides, edit: edits, mark: marks.flatMap(([, nodes]) => nodes) };
  const some = Object.entries(counts).filter(([, items]) => items.length > 0);
  return listNames(some.map(([noun, items]) => plural(items.length, noun))) || 'labels';
}

function CarryOverOffer({ document, library }: { document: GraphDocument; library: Library }) {
  const store = useStore();
  const isDeclined = useSignal(false);
  const earlier = earlierVersion(document, library.recent.value);
  if (!earlier || isDeclined.value) return null;
  return (
    <p class="keep-warning">
      Another version of <bdi>{earlier.graph.title}</bdi> has {describeWork(earlier.work)}.{' '}
      <button type="button" class="link" onClick={() => carryOver(store, library, earlier)}>
        Carry over to this one
      </button>{' '}
      <button
        type="button"
        class="link"
        onClick={() => {
          isDeclined.value = true;
        }}
      >
        No, thanks
      </button>
    </p>
  );
}

interface Props {
  keeper: Keeper;
  /** The title of a file that the address names, and that is not here. */
  awaited: ReadonlySignal<string | undefined>;
}

/** Whether the open graph is kept or why it is not, and what can be brought to it. */
export function KeepNotes({ keeper, awaited }: Props) {
  const { library } = keeper;
  const document = useStore().opened.value?.document;
  const status = keeper.status.value;
  const isOwn = document !== undefined && document.input.name === undefined;
  const hasNewWork = document && hasChanges(document.work.value) && !document.input.saved;
  const warning = (isOwn || hasNewWork || useStore().history.undoable.value) && WARNINGS[status];
  const keepsNone = library.keepsNone.value;
  const retry = keepsNone ? 'Turn off “Keep none”, and keep it' : 'Keep it again';
  return (
    <div class="keep-notes" data-status={status} role="status">
      {awaited.value !== undefined && (
        <p class="keep-warning">
          <strong>
            Open <bdi>{awaited.value}</bdi> to carry on.
          </strong>{' '}
          The address does not hold it, and this browser has no copy. The question will follow.
        </p>
      )}
      {warning && (
        <p class="keep-warning">
          {warning}{' '}
          {(status === 'forgotten' || status === 'full') && (
            <button type="button" class="link" onClick={() => keeper.setKeeping(true)}>
              {status === 'full' && !keepsNone ? 'Try again' : retry}
            </button>
          )}
        </p>
      )}
      {document && <CarryOverOffer key={document.id} {...{ document, library }} />}
      {isOwn && status === 'kept' && <p class="keep-sign hint">Kept in this browser</p>}
    </div>
  );
}
