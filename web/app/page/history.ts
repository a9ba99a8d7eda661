import { effect, type Signal, signal } from '@preact/signals';
import { writeLink } from '../../../wasm/contract/stored/link.js';
import type { StoredGraph } from '../../../wasm/contract/stored/stored-graph.js';
import type { Input } from '../../document/input.js';
import { type Opened, plainReading, type Store, settledReading } from '../../workspace/store.js';
import { isSameQuestion } from '../../workspace/trail.js';
import type { Keeper } from '../keep/keeper.js';
import { linkedPlace, type Place } from '../share/places.js';
import { linkedGraph } from '../share/small-graph.js';

interface Options {
  samples: readonly Input[];
  home: Place;
  keeper: Keeper;
  /** Given the title of a file that the address names, for as long as the page waits for it. */
  awaited: Signal<string | undefined>;
}

/** Opens what the address names, or else `home`, then keeps the address and the store in step. */
export function connectHistory(store: Store, options: Options): Promise<void> {
  const { samples, home, keeper, awaited } = options;
  // A large file cannot go in an address, so entries point into this list. A reload starts a new one.
  const visits: Place[] = [];
  const listId = performance.timeOrigin;
  const pushed = new Set<number>();
  let index = -1;
  let waiting: Place | undefined;
  const packed = signal<{ opened: Opened; graph?: StoredGraph }>();

  function restore({ input, reading, state }: Place): void {
    const opened = store.opened.peek();
    if (opened?.input === input && JSON.stringify(opened.reading) === JSON.stringify(reading)) {
      store.opening.reset();
      store.restore(state);
    } else {
      store.open(input, { reading, state });
    }
  }

  async function followAddress(): Promise<void> {
    const entry = history.state;
    awaited.value = undefined;
    if (entry?.listId === listId && visits[entry.index]) {
      index = entry.index;
      restore(visits[index]);
      return;
    }
    const place = await linkedPlace(location.hash, samples, home);
    waiting = place.awaits === undefined ? undefined : place;
    awaited.value = place.awaits;
    index = -1;
    if (!waiting) restore(place);
  }

  function record(visit: Place, graph: StoredGraph): void {
    const last = visits[index];
    // Another graph, view or query is a step that Back undoes.
    const push = last && (last.input !== visit.input || !isSameQuestion(last.state, visit.state));
    if (push) pushed.add(visits.length);
    if (push || !last) index = visits.length;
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
    const place = waiting?.awaits === opened.input.title ? waiting : undefined;
    waiting = awaited.value = undefined;
    if (place) {
      // The link's reading, but only if the file has not been read that way already.
      const isReadAlike = Object.entries(place.reading).every(
        ([name, value]) =>
          JSON.stringify(value) === JSON.stringify(Reflect.get(settledReading(opened), name)),
      );
      const reading = isReadAlike ? opened.reading : { ...opened.reading, ...place.reading };
      restore({ input: opened.input, reading, state: place.state });
    }
    const graph = await linkedGraph(opened).catch(() => undefined);
    if (store.opened.peek() === opened) packed.value = { opened, graph };
  }

  /** A graph that the page has inside needs no help from storage to be found again. */
  function namesOf(opened: Opened): StoredGraph {
    const { input } = opened;
    const inLink = packed.value?.opened === opened ? packed.value.graph : undefined;
    const named = input.name ? { sample: input.name } : { title: input.title };
    const graph = inLink ?? { ...named, reading: plainReading(opened) };
    const session = keeper.current.value;
    const isKept = session?.opened === opened && !samples.includes(input);
    return isKept ? { ...graph, kept: session.id } : graph;
  }

  store.opened.subscribe((opened) => opened && onOpened(opened));
  effect(() => {
    const opened = store.opened.value;
    if (!opened) return;
    const { input, reading } = opened;
    record({ input, reading, state: store.state.value }, namesOf(opened));
  });
  addEventListener('popstate', followAddress);
  return followAddress();
}
