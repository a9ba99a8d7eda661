/** The app without its looks: a store, joined to the browser's storage and to its history. */
import { type Signal, signal } from '@preact/signals';
import type { Input } from '../../document/input.js';
import { createLibrary } from '../../document/library.js';
import { createStore, type Store } from '../../workspace/store.js';
import { createKeeper, type Keeper } from '../keep/keeper.js';
import type { Shared } from '../share/shared.js';
import { firstQuestion } from './first-question.js';
import { connectHistory } from './history.js';

export interface Connected {
  store: Store;
  keeper: Keeper;
  /** The title of a file that the address names, and that is not here. */
  awaited: Signal<string | undefined>;
  /** Resolves once what the address names is open, or has failed to. */
  ready: Promise<void>;
}

export function connect(window: Window, samples: readonly Input[], home: Shared): Connected {
  const library = createLibrary(samples);
  const store = createStore({ firstQuestion, findDocument: library.find });
  const keeper = createKeeper(store, library);
  const awaited = signal<string>();
  window.addEventListener('focus', keeper.refresh);
  const ready = connectHistory(store, { window, samples, home, keeper, awaited });
  return { store, keeper, awaited, ready };
}
