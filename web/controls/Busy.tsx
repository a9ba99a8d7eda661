import './Busy.css';

interface Props {
  text: string;
  /** From 0 to 1. Absent when the end is not known. */
  share?: number;
  onCancel(): void;
}

/** Progress with a way out. It fades in late, so that quick work shows nothing. */
export function Busy({ text, share, onCancel }: Props) {
  return (
    <div class="busy">
      <p>{text}</p>
      <button type="button" class="button" onClick={onCancel}>
        Cancel
      </button>
      <div
        class="busy-track"
        role="progressbar"
        aria-label={text}
        aria-valuenow={share === undefined ? undefined : Math.round(100 * share)}
      >
        <div style={{ scale: `${share ?? 1} 1` }} />
      </div>
    </div>
  );
}
