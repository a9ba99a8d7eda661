import '../controls/tokens.css';
import '../controls/root.css';
import '../controls/controls.css';
import type { ComponentChildren } from 'preact';
import { useFocusFallback } from '../controls/use-focus-fallback.js';
import { StoreContext } from '../workspace/context.js';
import type { Store } from '../workspace/store.js';
import { Colophon } from './Colophon.js';
import { Masthead } from './Masthead.js';
import { DropZone } from './source/DropZone.js';
import { GraphLine } from './source/GraphLine.js';
import { OpeningStatus } from './source/OpeningStatus.js';
import { Workspace } from './Workspace.js';

interface Props {
  store: Store;
  /** The host's own buttons, for the masthead. */
  actions?: ComponentChildren;
  /** The host's own messages, above the graph's line. */
  notes?: ComponentChildren;
  /** The address of the lesson, where the host has it. */
  lesson?: string;
  /** Told the title of the question on show. */
  onTitle?(title: string): void;
}

export function App({ store, actions, notes, lesson, onTitle }: Props) {
  const opened = store.opened.value;
  useFocusFallback('.headline h2');
  return (
    <StoreContext.Provider value={store}>
      <DropZone class="nearwalk">
        <div class="app">
          <Masthead>{actions}</Masthead>
          <main>
            {notes}
            <OpeningStatus />
            {opened && <GraphLine opened={opened} />}
            {opened && <Workspace opened={opened} onTitle={onTitle} />}
          </main>
          <Colophon input={opened?.input} lesson={lesson} />
        </div>
      </DropZone>
    </StoreContext.Provider>
  );
}
