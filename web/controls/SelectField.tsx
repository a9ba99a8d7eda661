import { useId } from 'preact/hooks';
import { Icon } from './Icon.js';
import './SelectField.css';

interface Props<Value> {
  label: string;
  value: Value;
  choices: readonly (readonly [value: Value, title: string])[];
  hint?: string;
  /** Leaves the label to screen readers. */
  hideLabel?: boolean;
  onChange(value: Value): void;
}

export function SelectField<Value extends string>(props: Props<Value>) {
  const id = useId();
  return (
    <div class="field select-field">
      <label for={id} class={props.hideLabel ? 'visually-hidden' : undefined}>
        {props.label}
      </label>
      <select
        id={id}
        value={props.value}
        aria-describedby={props.hint && `${id}-hint`}
        onChange={(event) => props.onChange(event.currentTarget.value as Value)}
      >
        {props.choices.map(([value, title]) => (
          <option key={value} value={value}>
            {title}
          </option>
        ))}
      </select>
      <Icon name="unfold" />
      {props.hint && (
        <p id={`${id}-hint`} class="hint">
          {props.hint}
        </p>
      )}
    </div>
  );
}
