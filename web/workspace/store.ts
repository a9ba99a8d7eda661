import { batch, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { type Graph, type OpenProgress, openGraph } from 'nearwalk';
import { given, type StoredGraph } from '../../wasm/contract/stored/stored-graph.js';
import {
  blankGraphState,
  defaultViewState,
  type EdgeEdit,
  type ViewState,
} from '../../wasm/contract/stored/view-state.js';
import { createTask, type Task } from '../controls/task.js';
import { createEditor, type Editor } from '../document/editor.js';
import type { Input, Reading } from '../document/input.js';
import { createOnShow, type OnShow } from './on-show.js';
import { type Step, trailOf } from './trail.js';

export interface Opened {
  graph: Graph;
  input: Input;
  reading: Reading;
  editor: Editor;
  /** The questions asked of this input, however it was read. */
  trail: Signal<Step[]>;
}

/** The reading to store with a file, so that a later release's guesses cannot change the graph. */
export function settledReading({ graph, input, reading }: Opened): Reading {
  return input.name === undefined ? { ...reading, ...graph.summary.reading } : reading;
}

/** The same without its node table, which is a file and no plain data. */
export function plainReading(opened: Opened): StoredGraph['reading'] {
  return given({ ...settledReading(opened), nodes: undefined });
}

/** The state of one mounted app. Nothing is shared between two stores. */
export interface Store {
  opened: ReadonlySignal<Opened | undefined>;
  state: ReadonlySignal<ViewState>;
  question: ReadonlySignal<ViewState>;
  ask(change: Partial<ViewState>): void;
  /** Whether the details of the proof are on show: intervals, hop counts and times. */
  showsProof: Signal<boolean>;
  opening: Task<OpenProgress>;
  /** Grows whenever an edit has changed the open graph. `useQuery` then asks again. */
  revision: ReadonlySignal<number>;
  /** The input that `opening` is about. */
  attempted: ReadonlySignal<Input | undefined>;
  /** How it was to be read. */
  attemptedReading: ReadonlySignal<Reading>;
  /** Set by a host that keeps a history, while there is a question to return to. */
  back: Signal<(() => void) | undefined>;
  /** Whether a tour is being played on the full screen. */
  presenting: Signal<boolean>;
  onShow: OnShow;
  /** The graph that is open stays open until this one has been read. */
  open(input: Input, options?: { reading?: Reading; state?: Partial<ViewState> }): Promise<void>;
  update(change: Partial<ViewState>): void;
  /** Takes a whole question. One that names no node is about the graph's start. */
  restore(state: ViewState): void;
  dispose(): void;
}

/** What to ask of a graph that comes with no question. A figure always brings its own. */
type FirstQuestion = (graph: Graph, input: Input, before: ViewState) => Promise<Partial<ViewState>>;

export function createStore(firstQuestion?: FirstQuestion): Store {
  const opened = signal<Opened>();
  const attempted = signal<Input>();
  const attemptedReading = signal<Reading>({});
  const state = signal(defaultViewState());
  const revision = signal(0);
  const opening = createTask<OpenProgress>();
  const trails = new WeakMap<Input, Signal<Step[]>>();

  function update(change: Partial<ViewState>): void {
    state.value = { ...state.peek(), ...change };
    if (change.edits) followEdits(change.edits);
  }

  function restore(wanted: ViewState): void {
    const { input, graph } = opened.peek() ?? {};
    const start = input?.start ?? graph?.summary.start ?? '';
    update({ ...wanted, nodes: wanted.nodes.length > 0 ? wanted.nodes : [start] });
  }

  /** An edit that the graph refuses leaves the list. */
  async function followEdits(edits: EdgeEdit[]): Promise<void> {
    const editor = opened.peek()?.editor;
    await editor?.follow(edits);
    const kept = editor?.applied.peek() ?? edits;
    if (state.peek().edits === edits && kept.length < edits.length) update({ edits: kept });
  }

  const open: Store['open'] = (input, { reading = {}, state: wanted } = {}) => {
    attempted.value = input;
    attemptedReading.value = reading;
    const trail = trails.get(input) ?? signal(trailOf(input.tour ?? []));
    trails.set(input, trail);
    return opening.run(async (signal, onProgress) => {
      const { source, options } = await input.load(signal);
      const graph = await openGraph(source, { ...options, ...reading, signal, onProgress });
      const editor = createEditor(graph, () => {
        if (opened.peek()?.graph === graph) revision.value++;
      });
      await editor.follow(wanted?.edits ?? []);
      const first = wanted?.measure ? {} : await firstQuestion?.(graph, input, state.peek());
      if (signal.aborted) return graph.close();
      const previous = opened.peek();
      const view = input.view ?? (graph.summary.format === 'papers' ? 'search' : state.peek().view);
      batch(() => {
        opened.value = { graph, input, reading, editor, trail };
        restore({
          ...state.peek(),
          ...blankGraphState(),
          view,
          ...first,
          ...wanted,
          edits: editor.applied.peek(),
        });
      });
      previous?.graph.close();
    });
  };

  function dispose(): void {
    opening.reset();
    opened.peek()?.graph.close();
    opened.value = undefined;
  }

  const slots = { back: signal<() => void>(), presenting: signal(false), onShow: createOnShow() };
  return {
    opened,
    state,
    question: state,
    ask: update,
    showsProof: signal(false),
    opening,
    revision,
    attempted,
    attemptedReading,
    ...slots,
    open,
    update,
    restore,
    dispose,
  };
}
