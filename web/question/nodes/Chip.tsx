import { useSignal } from '@preact/signals';
import { Icon } from '../../controls/Icon.js';
import './Chip.css';

interface Props {
  label: string;
  weight: number;
  onWeigh(weight: number): void;
  onRemove(): void;
}

/** One node of a query of several, with its weight. */
export function Chip({ label, weight, onWeigh, onRemove }: Props) {
  const draft = useSignal<string>();
  const text = draft.value ?? String(weight);

  function commit({ value, valueAsNumber }: HTMLInputElement): void {
    if (value !== '' && !(valueAsNumber > 0)) return;
    draft.value = undefined;
    onWeigh(value === '' ? 1 : valueAsNumber);
  }

  const refused = text !== '' && !(Number(text) > 0);
  return (
    <span class="chip">
      <bdi title={label}>{label}</bdi>
      <small aria-hidden="true">weight</small>
      <input
        type="number"
        step="any"
        min={0}
        value={text}
        aria-label={`Weight of ${label}`}
        aria-invalid={refused}
        style={{ width: `calc(${Math.max(1, text.length)}ch + 1rem)` }}
        onInput={({ currentTarget }) => {
          draft.value = currentTarget.value;
        }}
        onChange={({ currentTarget }) => commit(currentTarget)}
      />
      <span class="field-error" aria-live="polite">
        {refused && 'must be above 0'}
      </span>
      <button type="button" aria-label={`Remove ${label}`} title="Remove" onClick={onRemove}>
        <Icon name="close" />
      </button>
    </span>
  );
}
