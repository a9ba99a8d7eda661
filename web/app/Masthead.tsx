import type { ComponentChildren } from 'preact';
import { FileButton } from './source/FileButton.js';
import { PasteButton } from './source/PasteButton.js';
import { Undo } from './Undo.js';
import './Masthead.css';

export function Masthead({ children }: { children?: ComponentChildren }) {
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
      <p class="masthead-purpose">Find what is closest to any node of a network, and why.</p>
      <div class="masthead-actions">
        <span class="hint">Drop an edge list anywhere, or</span>
        <Undo />
        <PasteButton />
        <FileButton />
        {children}
      </div>
    </header>
  );
}
