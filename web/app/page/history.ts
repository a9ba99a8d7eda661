/** Keeps the address and the store in step. Going through the history changes no document. */
import { computed, effect, type Signal, signal, untracked } from '@preact/signals';
import { type Link, readLink, writeLink } from '../../../wasm/contract/stored/link.js';
import type { StoredGraph } from '../../../wasm/contract/stored/stored-graph.js';
import type { GraphDocument } from '../../document/document.js';
import { type Input, unreadableInput } from '../../document/input.js';
import { type Opened, plainReading } from '../../document/open.js';
import { joinState, splitState } from '../../document/revision.js';
import { isSameStep, type Place } from '../../document/trail.js';
import type { Store } from '../../workspace/store.js';
import type { Keeper } from '../keep/keeper.js';
import { openShared, readLinked, type Shared } from '../share/shared.js';
import { linkedGraph } from '../share/small-graph.js';
import { createHistoryWriter } from './history-writer.js';

interface Options {
  window: Pick<Window, 'history' | 'location' | 'addEventListener'>;
  samples: readonly Input[];
  home: Shared;
  keeper: Keeper;
  /** Given the title of a file that the address names, for as long as the page waits for it. */
  awaited: Signal<string | undefined>;
}

interface Visit {
  document: GraphDocument;
  place: Place;
}

/** The state of an entry that the app wrote. It outlives a reload, and a link from elsewhere has none. */
interface Entry {
  /** Which load of the page wrote it, and its place among that load's visits. */
  listId: number;
  index: number;
  document: string;
  slide?: string;
  /** Whether it is on another revision than the document's own. */
  hasRevision: boolean;
  isKept: boolean;
  /** Whether storage had all of the work. If not, the address may have more. */
  isWritten: boolean;
}

/** Opens what the address names, or else `home`. */
export function connectHistory(store: Store, options: Options): Promise<void> {
  const { window, samples, home, keeper, awaited } = options;
  const { history, location } = window;
  const { library } = keeper;
  const visits: Visit[] = [];
  const listId = Math.random();
  const pushed = new Set<number>();
  let index = -1;
  let written = '';
  /** While the store follows the address: the place that it is leaving. */
  let travel: { from: Place } | undefined;
  let waiting: Link | undefined;
  const packed = signal<{ opened: Opened; graph?: StoredGraph }>();
  const writer = createHistoryWriter(history, () => {
    store.back.value = pushed.has(index) ? () => history.back() : undefined;
  });

  /** The edits in our own address are a copy, which may be older than the document. */
  async function ownVisit({ state }: Link, entry?: Entry): Promise<Visit | undefined> {
    const document = entry?.document ? await library.load(entry.document) : undefined;
    if (!entry || !document || (!entry.isWritten && !store.opened.peek())) return undefined;
    const slide = document.work.peek().slides.find(({ id }) => id === entry.slide);
    if (entry.hasRevision && !slide) return undefined;
    const revision = entry.hasRevision ? slide?.revision : undefined;
    return {
      document,
      place: { question: splitState(state).question, revision, slide: slide?.id },
    };
  }

  async function openAddress(isCurrent: () => boolean): Promise<void> {
    const entry: Entry | undefined = history.state ?? undefined;
    index = entry?.listId === listId ? entry.index : -1;
    if (visits[index]) return store.go(visits[index].place, visits[index].document);
    if (!location.hash.includes('=')) return openShared(store, home);
    const link = readLink(location.hash);
    const visit = await ownVisit(link, entry);
    const shared = visit ? undefined : await readLinked(link, { samples, home, library });
    if (!isCurrent()) return;
    if (visit) return store.go(visit.place, visit.document);
    if (shared) {
      return openShared(store, { ...shared, input: { ...shared.input, wasKept: entry?.isKept } });
    }
    waiting = link;
    awaited.value = link.graph.title;
  }

  async function followAddress(): Promise<void> {
    const own = { from: store.place.peek() };
    travel = own;
    store.presenting.value = false;
    writer.cancel();
    written = '';
    waiting = awaited.value = undefined;
    await openAddress(() => travel === own).catch((error) =>
      store.open(unreadableInput('This link', error)),
    );
    if (travel === own) travel = undefined;
  }

  function record(visit: Visit, link: Link, keeping: Pick<Entry, 'isKept' | 'isWritten'>): void {
    if (travel?.from === visit.place) return;
    const last = visits[index];
    const isSame = last?.document === visit.document && isSameStep(last.place, visit.place);
    const isNewEntry = last !== undefined && !isSame && !travel;
    if (isNewEntry) pushed.add(visits.length);
    if (isNewEntry || !last) index = visits.length;
    visits[index] = visit;
    const { slide, revision } = visit.place;
    const entry: Entry = {
      listId,
      index,
      document: visit.document.id,
      slide,
      hasRevision: revision !== undefined,
      ...keeping,
    };
    const address = writeLink(link);
    if (written === JSON.stringify(entry) + address) return;
    written = JSON.stringify(entry) + address;
    writer.write(entry, address, isNewEntry);
  }

  async function onOpened(opened: Opened): Promise<void> {
    const link = waiting?.graph.title === opened.input.title ? waiting : undefined;
    waiting = awaited.value = undefined;
    if (link) {
      const reading = { ...opened.reading, ...link.graph.reading };
      store.open(opened.input, { reading, state: link.state });
    }
    const graph = await linkedGraph(opened).catch(() => undefined);
    if (store.opened.peek() === opened) packed.value = { opened, graph };
  }

  const isKept = computed(() => ['kept', 'shared'].includes(keeper.status.value));

  function linkOf(opened: Opened): Link {
    const { input, document } = opened;
    const named = input.name ? { sample: input.name } : { title: input.title };
    // What was forgotten must not come back from the address.
    if (keeper.status.value === 'forgotten' && !library.keepsNone.value) {
      return { graph: named, state: joinState(store.question.value, []) };
    }
    const inLink = packed.value?.opened === opened ? packed.value.graph : undefined;
    const graph = inLink ?? { ...named, reading: plainReading(opened) };
    // A graph that the page has inside needs no help from storage to be found again.
    const mayBeKept = isKept.value || keeper.status.value === 'waiting';
    const kept = mayBeKept && !input.name ? document.id : undefined;
    return { graph: { ...graph, kept }, state: store.state.value };
  }

  store.opened.subscribe((opened) => opened && onOpened(opened));
  effect(() => {
    const opened = store.opened.value;
    if (!opened || awaited.value !== undefined) return;
    const visit = { document: opened.document, place: store.place.value };
    const link = linkOf(opened);
    const keeping = { isKept: isKept.value, isWritten: library.isWritten(opened.document) };
    untracked(() => record(visit, link, keeping));
  });
  window.addEventListener('popstate', followAddress);
  return followAddress();
}
