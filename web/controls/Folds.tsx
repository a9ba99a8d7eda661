import { useSignal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';
import { Icon } from './Icon.js';
import './Folds.css';

export interface Fold {
  /** Its `data-control`, by which a host can hide it. */
  name: string;
  title: string;
  /** How many settings inside are in force, so that none acts unseen. */
  active?: number;
  content: ComponentChildren;
}

/** A line of headings, of which one at a time unfolds beneath. */
export function Folds({ folds }: { folds: readonly Fold[] }) {
  const id = useId();
  const openName = useSignal<string>();
  const open = folds.find(({ name }) => name === openName.value);
  return (
    <div class="folds">
      {folds.map((fold) => (
        <button
          key={fold.name}
          type="button"
          data-control={fold.name}
          aria-expanded={fold === open}
          aria-controls={id}
          onClick={() => {
            openName.value = fold === open ? undefined : fold.name;
          }}
        >
          {fold.title} {Boolean(fold.active) && <b>{fold.active} on</b>}
          <Icon name="unfold" />
        </button>
      ))}
      <div id={id} class="folds-content" hidden={!open}>
        {open?.content}
      </div>
    </div>
  );
}
