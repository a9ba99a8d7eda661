import { type Signal, useSignal } from '@preact/signals';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { SelectField } from '../../controls/fields/SelectField.js';
import { changeStep, isPinned, moveStep, type Step } from '../../workspace/trail.js';
import '../../controls/dialog.css';

interface Props {
  trail: Signal<Step[]>;
  step: Step;
  title: string;
  onClose(): void;
}

/** Three lines of a slide. */
const LONGEST_CAPTION = 240;

/** Pins a step with a caption, or changes its caption and its place in the tour. */
export function PinDialog({ trail, step, title, onClose }: Props) {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const slides = trail.value.filter((other) => other === step || isPinned(other));
  const caption = useSignal(step.caption ?? '');
  const place = useSignal(slides.indexOf(step));
  useLayoutEffect(() => dialog.current?.showModal(), []);

  function finish(steps: Step[]): void {
    trail.value = steps;
    dialog.current?.close();
    onClose();
  }

  function pin(): void {
    const pinned = changeStep(trail.value, step.id, { caption: caption.value.trim() });
    finish(moveStep(pinned, step.id, place.value));
  }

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
            pin();
          }}
        />
      </div>
      {slides.length > 1 && (
        <SelectField
          label="Place in the tour"
          value={String(place.value)}
          choices={slides.map((_, at) => [String(at), `Slide ${at + 1} of ${slides.length}`])}
          onChange={(at) => {
            place.value = Number(at);
          }}
        />
      )}
      <div class="dialog-actions">
        {isPinned(step) && (
          <button
            type="button"
            class="link"
            onClick={() => finish(changeStep(trail.value, step.id, { caption: undefined }))}
          >
            Unpin
          </button>
        )}
        <button type="button" class="button" onClick={() => dialog.current?.close()}>
          Cancel
        </button>
        <button type="button" class="button primary" onClick={pin}>
          {isPinned(step) ? 'Save' : 'Pin this step'}
        </button>
      </div>
    </dialog>
  );
}
