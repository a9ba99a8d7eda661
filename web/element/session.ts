import { batch, signal } from '@preact/signals';
import type { GraphSource } from 'nearwalk';
import { damaged } from '../../wasm/contract/stored/check.js';
import { fields, readFields, readJson } from '../../wasm/contract/stored/fields.js';
import { checkTour, type StoredSlide } from '../../wasm/contract/stored/tour.js';
import { defaultViewState, type ViewState } from '../../wasm/contract/stored/view-state.js';
import { splitState } from '../document/revision.js';
import { readSlide } from '../document/tour.js';
import { placeOf } from '../document/trail.js';
import { figureViews } from '../views/figures.js';
import { createStore } from '../workspace/store.js';
import { inputOf, readingOf, sourceAttributes } from './attributes/source.js';

export const questionAttributes = ['query', ...fields.map(({ name }) => name)];

/** What may change besides attributes. */
export const [TEXT, SOURCE] = ['#text', '#source'];

/** One name as it is, or several as a JSON list. */
function nodesOf(query: string | null): unknown {
  if (!query?.startsWith('[')) return query ? [query] : [];
  const names = readJson('query', query);
  return Array.isArray(names) ? names.map(String) : names;
}

function textOf(element: Element, name: string): string | null {
  const text = element.getAttribute(name);
  if (name !== 'view') return text;
  if (!text) return element.hasAttribute('target') ? 'pair' : null;
  const names = figureViews.map((view) => view.name);
  if (names.some((known) => known === text)) return text;
  throw damaged(`"view" must be one of ${names.join(', ')}, not "${text}".`);
}

/** A running figure: its store, kept in step with the element's attributes and text. */
export class Session {
  readonly store = createStore();
  /** What is wrong with an attribute. */
  readonly fault = signal<Error>();
  readonly tour = signal<StoredSlide[]>([]);
  /** Counts up as the attributes are applied, to tell their changes from the reader's. */
  applied = 0;
  private readonly changed = new Set<string>([SOURCE]);
  private opening?: Promise<void>;

  constructor(private readonly element: HTMLElement & { source?: GraphSource }) {
    // A figure has no switch for them: its `panels` say what it shows.
    this.store.showsProof.value = true;
    queueMicrotask(() => this.apply());
  }

  /** Changes that are made together take effect together. */
  notice(name: string): void {
    this.changed.add(name);
    queueMicrotask(() => this.apply());
  }

  /** With the changes that are still to be applied, so that a property reads as it was set. */
  currentState(): ViewState | undefined {
    if (!this.store.opened.peek()) return undefined;
    try {
      return this.wantedState(false);
    } catch {
      return this.store.state.peek();
    }
  }

  dispose(): void {
    this.changed.clear();
    this.store.dispose();
  }

  private apply(): void {
    if (this.changed.size === 0) return;
    const isNewGraph = [SOURCE, ...sourceAttributes].some((name) => this.changed.has(name));
    // A slider may change the text faster than it is read. Cancelling each read would show nothing.
    if (this.opening && !isNewGraph) return;
    try {
      batch(() => {
        if (isNewGraph || this.changed.has('tour')) {
          this.tour.value = checkTour(readJson('tour', this.element.getAttribute('tour') || '[]'));
        }
        if (isNewGraph || this.changed.has(TEXT) || !this.store.opened.peek())
          this.open(isNewGraph);
        else this.update();
        this.fault.value = undefined;
      });
      this.changed.clear();
    } catch (error) {
      this.fault.value = error as Error;
    }
  }

  /** The attributes that changed, over what the reader has chosen since the others were set. */
  private wantedState(afresh: boolean): ViewState {
    const isDue = (name: string) =>
      afresh || this.changed.has(name) || (name === 'view' && this.changed.has('target'));
    const base = afresh ? defaultViewState() : this.store.state.peek();
    const nodes = isDue('query') ? nodesOf(this.element.getAttribute('query')) : base.nodes;
    const due = fields.filter(({ name }) => isDue(name));
    return readFields((name) => textOf(this.element, name), nodes, due, base);
  }

  private update(): void {
    const { question, ...changes } = splitState(this.wantedState(false));
    const { revision, place } = this.store;
    this.applied++;
    this.store.go({ ...place.peek(), question, revision: { ...revision.peek(), ...changes } });
  }

  async showSlide(stored: StoredSlide, place: number): Promise<void> {
    const document = this.store.opened.peek()?.document;
    if (!document) return;
    try {
      const base = { reading: readingOf(this.element), edits: [] };
      await this.store.go(placeOf(await readSlide(document, stored, place, base)));
    } catch (error) {
      this.fault.value = error as Error;
    }
  }

  private open(isNewGraph: boolean): void {
    const afresh = isNewGraph || !this.store.opened.peek();
    const state = this.wantedState(afresh);
    const input = { ...inputOf(this.element, this.element.source), replacesOpenGraph: !afresh };
    const reading = readingOf(this.element);
    const opening = this.store.open(input, { reading, state }).then(() => {
      if (this.opening !== opening) return;
      this.opening = undefined;
      this.apply();
    });
    this.opening = opening;
  }
}
