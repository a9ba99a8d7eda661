import './Segments.css';

interface Props<Value> {
  label: string;
  value: Value;
  choices: readonly (readonly [value: Value, title: string])[];
  onChange(value: Value): void;
}

/** A few choices side by side. None need be the chosen one. */
export function Segments<Value>({ label, value, choices, onChange }: Props<Value>) {
  return (
    <fieldset class="segments" aria-label={label}>
      {choices.map(([own, title]) => (
        <button
          key={title}
          type="button"
          aria-pressed={own === value}
          onClick={() => onChange(own)}
        >
          <bdi>{title}</bdi>
        </button>
      ))}
    </fieldset>
  );
}
