import { useSignal } from '@preact/signals';
import { useId, useRef } from 'preact/hooks';
import { textInput } from '../../document/input.js';
import { useStore } from '../../workspace/context.js';
import '../../controls/dialog.css';

/** A dialog to paste or type edges into. It keeps its text, so that a bad row can be mended. */
export function PasteButton() {
  const store = useStore();
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const text = useSignal('');

  function open(): void {
    dialog.current?.close();
    store.open(textInput(text.value));
  }

  return (
    <>
      <button type="button" class="button" onClick={() => dialog.current?.showModal()}>
        Paste
      </button>
      <dialog ref={dialog} class="dialog" aria-labelledby={`${id}-title`}>
        <h2 id={`${id}-title`}>Paste an edge list</h2>
        <div class="field">
          <label for={id}>One edge a line: two nodes and, if you like, a weight</label>
          <textarea
            id={id}
            rows={10}
            spellcheck={false}
            placeholder={'Oslo, Bern, 3\nBern, Riga, 1\nRiga, Oslo, 2'}
            onInput={({ currentTarget }) => {
              text.value = currentTarget.value;
            }}
          />
        </div>
        <div class="dialog-actions">
          <button type="button" class="button" onClick={() => dialog.current?.close()}>
            Close
          </button>
          <button type="button" class="button primary" disabled={!text.value} onClick={open}>
            Open these edges
          </button>
        </div>
      </dialog>
    </>
  );
}
