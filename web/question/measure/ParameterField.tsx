import { useSignal } from '@preact/signals';
import { defaultOf, type ParameterName, parameters } from 'nearwalk';
import { useId } from 'preact/hooks';
import { useStore } from '../../workspace/context.js';

interface Props {
  name: ParameterName;
  /** The default, where the table of parameters has none. */
  fallback?: number;
  explained?: boolean;
  /** In place of the table's description. */
  hint?: string;
  placeholder?: string;
}

/** One numeric option, with its title, range and default from the API's table. */
export function ParameterField({
  name,
  fallback,
  explained,
  hint,
  placeholder = 'Automatic',
}: Props) {
  const store = useStore();
  const id = useId();
  const { title, description, min, max, integer, words } = parameters[name];
  const { values, measure } = store.question.value;
  const preset = defaultOf(name, measure) ?? fallback;
  // What is being typed, which no redraw may overwrite.
  const draft = useSignal<string>();
  const problem = useSignal('');

  function commit(input: HTMLInputElement): void {
    const text = input.value.trim().toLowerCase();
    const value = text === '' ? undefined : words?.includes(text) ? text : Number(text);
    const fits = typeof value !== 'number' || (value >= min && value <= max);
    const wanted = `Enter a number above 0, or ${words?.join(' or ')}.`;
    problem.value = words && !fits ? wanted : input.validationMessage;
    if (problem.value) return;
    draft.value = undefined;
    store.ask({ values: { ...values, [name]: value } });
  }

  return (
    <div class="field">
      <label for={id}>{title}</label>
      <input
        id={id}
        {...(words
          ? { list: `${id}-words` }
          : { type: 'number', min, max, step: integer ? 1 : 'any' })}
        placeholder={placeholder}
        value={draft.value ?? values[name] ?? preset ?? ''}
        aria-invalid={Boolean(problem.value)}
        aria-describedby={`${id}-hint`}
        onInput={({ currentTarget }) => {
          draft.value = currentTarget.value;
        }}
        onChange={({ currentTarget }) => commit(currentTarget)}
      />
      {words && (
        <datalist id={`${id}-words`}>
          {words.map((word) => (
            <option key={word} value={word} />
          ))}
        </datalist>
      )}
      <p
        id={`${id}-hint`}
        class={problem.value ? 'field-error' : explained ? 'hint' : 'visually-hidden'}
        aria-live="polite"
      >
        {problem.value || (hint ?? description)}
        {!problem.value && words && ` Also ${words.map((word) => `“${word}”`).join(' or ')}.`}
      </p>
    </div>
  );
}
