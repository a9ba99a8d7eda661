import type { ComponentChildren } from 'preact';
import type { Input } from '../document/input.js';
import { useStore } from '../workspace/context.js';
import { FileButton } from './source/FileButton.js';
import { PasteButton } from './source/PasteButton.js';
import './Masthead.css';

interface Props {
  samples: readonly Input[];
  children?: ComponentChildren;
}

export function Masthead({ samples, children }: Props) {
  const store = useStore();
  return (
    <header class="masthead">
      <h1>
        <svg viewBox="-12 -12 24 24" aria-hidden="true">
          <circle class="masthead-ring" r="9.5" />
          <path d="M0-4.5 4.5 0 0 4.5-4.5 0z" />
          <circle class="masthead-dot" cx="6.7" cy="-6.7" r="3.6" />
        </svg>
        Nearwalk
      </h1>
      <nav class="tabs" aria-label="Sample graphs">
        {samples.map((sample) => (
          <button
            key={sample.name}
            type="button"
            title={sample.description}
            aria-current={sample.name === store.opened.value?.input.name}
            onClick={() => store.open(sample)}
          >
            {sample.title}
          </button>
        ))}
      </nav>
      <div class="masthead-actions">
        <span class="hint">Drop an edge list anywhere, or</span>
        <PasteButton />
        <FileButton />
        {children}
      </div>
    </header>
  );
}
