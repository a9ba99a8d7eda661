import { groups } from 'd3-array';
import { useId } from 'preact/hooks';
import { Icon } from '../Icon.js';
import './SelectField.css';

type Choice<Value> = readonly [value: Value, title: string, group?: string];

interface Props<Value> {
  label: string;
  value: Value;
  choices: readonly Choice<Value>[];
  hint?: string;
  /** Leaves the label to screen readers. */
  hideLabel?: boolean;
  onChange(value: Value): void;
}

export function SelectField<Value extends string>(props: Props<Value>) {
  const id = useId();
  const options = (choices: Choice<Value>[]) =>
    choices.map(([value, title]) => (
      <option key={value} value={value}>
        {title}
      </option>
    ));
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
        {groups(props.choices, ([, , group]) => group).map(([group, choices]) =>
          group ? (
            <optgroup key={group} label={group}>
              {options(choices)}
            </optgroup>
          ) : (
            options(choices)
          ),
        )}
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
