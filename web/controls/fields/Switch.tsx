import { SelectField } from './SelectField.js';
import './Switch.css';

interface Props {
  label: string;
  value: string;
  choices: readonly (readonly [value: string, title: string])[];
  onChange(value: string): void;
}

/** Navigation as a row of tabs, or as one menu where the row would wrap. */
export function Switch(props: Props) {
  return (
    <nav class="switch" aria-label={props.label}>
      <div class="tabs">
        {props.choices.map(([value, title]) => (
          <button
            key={value}
            type="button"
            aria-current={value === props.value}
            onClick={() => props.onChange(value)}
          >
            {title}
          </button>
        ))}
      </div>
      <SelectField {...props} hideLabel />
    </nav>
  );
}
