import { type Signal, useSignal } from '@preact/signals';
import type { FileSource } from 'nearwalk';
import { useEffect, useId, useRef } from 'preact/hooks';
import { downloadBlob } from '../../controls/download.js';
import { blobOf } from '../../document/document.js';
import '../../controls/dialog.css';
import './CopyDialog.css';

export interface Copy {
  title: string;
  note: string;
  text: string;
  /** Those that the text refers to, by name. */
  files?: Map<string, FileSource>;
}

/** Shows text to be copied, since a frame or a page on disk may have no clipboard to write to. */
export function CopyDialog({ copy }: { copy: Signal<Copy | undefined> }) {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const field = useRef<HTMLTextAreaElement>(null);
  const outcome = useSignal('');
  const { title, note, text, files = [] } = copy.value ?? {};

  useEffect(() => {
    outcome.value = '';
    if (copy.value) dialog.current?.showModal();
  }, [copy.value]);

  async function toClipboard(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text ?? '');
      outcome.value = 'Copied.';
    } catch {
      field.current?.focus();
      field.current?.select();
      outcome.value = 'The text is selected. Press Ctrl+C or ⌘C.';
    }
  }

  const save = async (name: string, file: FileSource) => downloadBlob(name, await blobOf(file));

  return (
    <dialog ref={dialog} class="dialog copy" aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      <p>{note}</p>
      <div class="field">
        <textarea ref={field} aria-labelledby={id} rows={7} readOnly value={text} />
      </div>
      <div class="dialog-actions">
        {[...files].map(([name, file]) => (
          <button key={name} type="button" class="link" onClick={() => save(name, file)}>
            Save {name}
          </button>
        ))}
        <p class="hint" role="status">
          {outcome.value}
        </p>
        <button type="button" class="button" onClick={() => dialog.current?.close()}>
          Close
        </button>
        <button type="button" class="button primary" autofocus onClick={toClipboard}>
          Copy
        </button>
      </div>
    </dialog>
  );
}
