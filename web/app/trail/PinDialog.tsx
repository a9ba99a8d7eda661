import { useSignal } from '@preact/signals';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { SelectField } from '../../controls/fields/SelectField.js';
import type { Slide } from '../../document/document.js';
import { pin, unpin } from '../../workspace/acts.js';
import { useStore } from '../../workspace/context.js';
import '../../controls/dialog.css';

interface Props {
  slides: Slide[];
  /** Absent if the question on show is not pinned yet. */
  slide?: Slide;
  title: string;
  onClose(): void;
}

/** Three lines of a slide. */
const LONGEST_CAPTION = 240;

/** Pins the question on show with a caption, or changes its caption and its place in the tour. */
export function PinDialog({ slides, slide, title, onClose }: Props) {
  const store = useStore();
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const count = slides.length + (slide ? 0 : 1);
  const caption = useSignal(slide?.caption ?? '');
  const place = useSignal(slide ? slides.indexOf(slide) : slides.length);
  useLayoutEffect(() => dialog.current?.showModal(), []);

  function finish(act: () => void): void {
    act();
    dialog.current?.close();
    onClose();
  }

  const save = () => finish(() => pin(store, caption.value.trim(), place.value));

  return (
    <dialog
      ref={dialog}
      class="dialog pin-dialog"
      aria-labelledby={`${id}-title`}
      onClose={onClose}
    >
      <h2 id={`${id}-title`}>
        Pin <bdi>{title}</bdi>
      </h2>
      <div class="field">
        <label for={id}>Caption, shown above this step’s slide</label>
        <textarea
          id={id}
          rows={3}
          maxLength={LONGEST_CAPTION}
          dir="auto"
          value={caption.value}
          onInput={({ currentTarget }) => {
            caption.value = currentTarget.value;
          }}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || event.isComposing) return;
            event.preventDefault();
            save();
          }}
        />
      </div>
      {count > 1 && (
        <SelectField
          label="Place in the tour"
          value={String(place.value)}
          choices={Array.from({ length: count }, (_, at) => [
            String(at),
            `Slide ${at + 1} of ${count}`,
          ])}
          onChange={(at) => {
            place.value = Number(at);
          }}
        />
      )}
      <div class="dialog-actions">
        {slide && (
          <button type="button" class="link" onClick={() => finish(() => unpin(store, slide))}>
            Unpin
          </button>
        )}
        <button type="button" class="button" onClick={() => dialog.current?.close()}>
          Cancel
        </button>
        <button type="button" class="button primary" onClick={save}>
          {slide ? 'Save' : 'Pin this step'}
        </button>
      </div>
    </dialog>
  );
}
