import type { SearchAnswer } from 'nearwalk';
import './Suggestions.css';

interface Props {
  words: SearchAnswer['suggestions'];
  onAdd(word: string): void;
}

/** Words that would narrow the search. */
export function Suggestions({ words, onAdd }: Props) {
  if (words.length === 0) return null;
  return (
    <fieldset class="word-suggestions" aria-label="Words to add to the search">
      <span class="hint">Add</span>
      {words.map(({ node, label }) => (
        <button key={node} type="button" class="button" onClick={() => onAdd(label)}>
          <bdi>{label}</bdi>
        </button>
      ))}
    </fieldset>
  );
}
