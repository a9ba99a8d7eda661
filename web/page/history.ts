import { effect, signal } from '@preact/signals';
import { writeLink } from '../../wasm/contract/stored/link.js';
import type { StoredGraph } from '../../wasm/contract/stored/stored-graph.js';
import { linkedPlace, type Place } from '../share/places.js';
import { linkedGraph } from '../share/small-graph.js';
import type { Input } from '../state/input.js';
import type { Opened, Store } from '../state/store.js';

/** Another graph, view or query is a step that Back undoes. Another option is not. */
function isStep(from: Place, to: Place): boolean {
  const place = ({ state }: Place) => JSON.stringify([state.view, state.nodes]);
  return from.input !== to.input || place(from) !== place(to);
}

/** Opens what the address names, or else `home`, then keeps the address and the store in step. */
export function connectHistory(
  store: Store,
  samples: readonly Input[],
  home: Place,
): Promise<void> {
  // A large file cannot go in an address, so entries point into this list. A reload starts a new one.
  const visits: Place[] = [];
  const listId = performance.timeOrigin;
  const pushed = new Set<number>();
  let index = -1;
  let awaited: Place | undefined;
  const packed = signal<{ opened: Opened; graph?: StoredGraph }>();

  function restore({ input, reading, state }: Place): void {
    const opened = store.opened.peek();
    if (opened?.input === input && JSON.stringify(opened.reading) === JSON.stringify(reading)) {
      store.opening.reset();
      const start = input.start ?? opened.graph.summary.start;
      store.update({ ...state, nodes: state.nodes.length ? state.nodes : [start] });
    } else {
      store.open(input, { reading, state });
    }
  }

  async function followAddress(): Promise<void> {
    const entry = history.state;
    if (entry?.listId === listId && visits[entry.index]) {
      index = entry.index;
      restore(visits[index]);
      return;
    }
    const place = await linkedPlace(location.hash, samples, home);
    awaited = place.awaits === undefined ? undefined : place;
    index = -1;
    restore(place);
  }

  function record(visit: Place, graph: StoredGraph): void {
    const push = index >= 0 && isStep(visits[index], visit);
    if (push) pushed.add(visits.length);
    if (push || index < 0) index = visits.length;
    visits[index] = visit;
    const link = writeLink({ graph, state: visit.state });
    try {
      history[push ? 'pushState' : 'replaceState']({ listId, index }, '', link);
      store.back.value = pushed.has(index) ? () => history.back() : undefined;
    } catch {
      // Some sandboxed frames refuse history. The page works without it.
    }
  }

  async function onOpened(opened: Opened): Promise<void> {
    const state = awaited?.awaits === opened.input.title ? awaited.state : undefined;
    awaited = undefined;
    if (state) restore({ ...opened, state });
    const graph = await linkedGraph(opened).catch(() => undefined);
    if (store.opened.peek() === opened) packed.value = { opened, graph };
  }

  store.opened.subscribe((opened) => opened && onOpened(opened));
  effect(() => {
    const opened = store.opened.value;
    if (!opened) return;
    const { input, reading } = opened;
    const named = input.name ? { sample: input.name } : { title: input.title };
    const graph = packed.value?.opened === opened ? packed.value.graph : undefined;
    record({ input, reading, state: store.state.value }, graph ?? named);
  });
  addEventListener('popstate', followAddress);
  return followAddress();
}
