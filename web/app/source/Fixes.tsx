import type { Fix } from 'nearwalk';
import type { Reading } from '../../document/input.js';
import { ANOTHER_TABLE } from './reading/LayoutFields.js';

interface Props {
  fixes?: Fix[];
  class?: string;
  onChange(change: Reading): void;
}

/** A button for each other reading that a note or a refusal offers. */
export function Fixes({ fixes = [], class: style = 'link', onChange }: Props) {
  return fixes.map(({ title, options }) => (
    <button
      key={title}
      type="button"
      class={`${style} fix`}
      onClick={() => onChange({ ...(options.format && ANOTHER_TABLE), ...options })}
    >
      {title}
    </button>
  ));
}

/** Without a last sentence that names an option of the API, for which the page has a button. */
export function withoutOptions(message: string): string {
  return message.replace(/(?<=\.) [A-Z][^.]*(the option|list as) "\w+"[^.]*\.$/, '');
}
