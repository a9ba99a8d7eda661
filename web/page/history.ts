import { effect } from '@preact/signals';
import type { Input, Reading } from '../state/input.js';
import type { Store } from '../state/store.js';
import type { ViewState } from '../state/view-state.js';
import { readLink, writeLink } from './link.js';

interface Visit {
  input: Input;
  reading: Reading;
  state: ViewState;
}

/** Another graph, view or query is a step that Back undoes. Another option is not. */
function isStep(from: Visit, to: Visit): boolean {
  const place = ({ state }: Visit) => JSON.stringify([state.view, state.nodes]);
  return from.input !== to.input || place(from) !== place(to);
}

/** Opens what the address names, or else `first`, then keeps the address and the store in step. */
export function connectHistory(store: Store, samples: readonly Input[], first: Input): void {
  // A file cannot go in an address, so entries point into this list. A reload starts a new one.
  const visits: Visit[] = [];
  const listId = performance.timeOrigin;
  const pushed = new Set<number>();
  let index = -1;

  function restore({ input, reading, state }: Visit): void {
    const opened = store.opened.peek();
    if (opened?.input === input && JSON.stringify(opened.reading) === JSON.stringify(reading)) {
      store.opening.reset();
      const start = input.start ?? opened.graph.summary.start;
      store.update({ ...state, nodes: state.nodes.length ? state.nodes : [start] });
    } else {
      store.open(input, { reading, state });
    }
  }

  function followAddress(): void {
    const entry = history.state;
    if (entry?.listId === listId && visits[entry.index]) {
      index = entry.index;
      restore(visits[index]);
      return;
    }
    const { sample, state } = readLink(location.hash);
    const input = samples.find(({ name }) => name === sample);
    index = -1;
    restore({
      input: input ?? first,
      reading: {},
      state: { ...state, nodes: input ? state.nodes : [] },
    });
  }

  function record(visit: Visit): void {
    const push = index >= 0 && isStep(visits[index], visit);
    if (push) pushed.add(visits.length);
    if (push || index < 0) index = visits.length;
    visits[index] = visit;
    const link = writeLink({ sample: visit.input.name, state: visit.state });
    try {
      history[push ? 'pushState' : 'replaceState']({ listId, index }, '', link);
      store.back.value = pushed.has(index) ? () => history.back() : undefined;
    } catch {
      // Some sandboxed frames refuse history. The page works without it.
    }
  }

  effect(() => {
    const opened = store.opened.value;
    if (opened) record({ input: opened.input, reading: opened.reading, state: store.state.value });
  });
  addEventListener('popstate', followAddress);
  followAddress();
}
