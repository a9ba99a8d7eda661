import { useSignal } from '@preact/signals';
import type { SearchAnswer } from 'nearwalk';
import { useEffect, useId } from 'preact/hooks';
import { Icon } from '../../controls/Icon.js';
import './SearchBox.css';

interface Props {
  text: string;
  answer?: SearchAnswer;
  onChange(text: string): void;
}

const PAUSE_MILLISECONDS = 300;
const MOST_NAMES = 4;

/** What the words do not show by themselves: who was meant, and what was not found. */
function readingOf({ terms, unknown }: SearchAnswer): string {
  const people = terms.filter(({ type }) => type === 'author').flatMap(({ nodes }) => nodes);
  const names = people.slice(0, MOST_NAMES).map(({ label }) => label);
  if (people.length > MOST_NAMES) names.push(`${people.length - MOST_NAMES} more`);
  const missing = unknown.map((word) => `“${word}”`).join(', ');
  return [
    names.length > 0 && `${people.length > 1 ? 'Authors' : 'Author'}: ${names.join(', ')}.`,
    missing && `Left out, as no word or author here matches: ${missing}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Searches when typing pauses, or on Enter. */
export function SearchBox({ text, answer, onChange }: Props) {
  const id = useId();
  const draft = useSignal<string>();

  function commit(): void {
    if (draft.value !== undefined) onChange(draft.value);
    draft.value = undefined;
  }

  useEffect(() => {
    const timer = setTimeout(commit, PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [draft.value]);

  return (
    <div class="field search-box" data-control="search">
      <label for={id} class="visually-hidden">
        Words or authors
      </label>
      <Icon name="search" />
      <input
        id={id}
        type="search"
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        placeholder="Words or authors"
        value={draft.value ?? text}
        onInput={({ currentTarget }) => {
          draft.value = currentTarget.value;
        }}
        onKeyDown={({ key, isComposing }) => key === 'Enter' && !isComposing && commit()}
      />
      <p class="hint" role="status">
        {answer && readingOf(answer)}
      </p>
    </div>
  );
}
