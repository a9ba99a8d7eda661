/** A browser tab without a browser: the real store, storage and request hook, on a plain history. */
import 'fake-indexeddb/auto';
import assert from 'node:assert/strict';
import { File } from 'node:buffer';
import { setImmediate as turn } from 'node:timers/promises';
import { importSource } from '../../support/source.mjs';
import { FILES, NODE_TABLE } from './model.mjs';

export const app = await importSource(
  'tests/workspace/support/headless-app.mjs',
  import.meta.resolve('./library.mjs'),
);
const { acts, h } = app;
// The one component draws nothing, so Preact needs no more of a page than this.
globalThis.document = {};
app.options.requestAnimationFrame = setImmediate;

export class StoreTab {
  pollMilliseconds = 5;
  #entries;
  #at = 0;
  #listeners;
  #root;
  #query;
  #faults = [];

  static async inNewBrowser(hash) {
    await app.storage.remove();
    await app.storage.setKeepsNone(false);
    return StoreTab.at(hash);
  }

  static async at(hash) {
    const tab = new StoreTab();
    tab.#entries = [{ hash, state: null }];
    await tab.#load();
    return tab;
  }

  get address() {
    return this.#entries[this.#at].hash;
  }

  async #load() {
    const [tab, listeners] = [this, {}];
    const write = (step) => (state, _, hash) => {
      if (this.#listeners !== listeners) return;
      this.#at += step;
      this.#entries.splice(this.#at, step ? Infinity : 1, { state: structuredClone(state), hash });
    };
    const window = {
      addEventListener: (name, listener) => Object.assign(listeners, { [name]: listener }),
      location: {
        get hash() {
          return tab.address;
        },
      },
      history: {
        get state() {
          return tab.#entries[tab.#at].state;
        },
        pushState: write(1),
        replaceState: write(0),
      },
    };
    this.#listeners = listeners;
    const { ready, ...connected } = app.connect(window, [], {});
    Object.assign(this, connected);
    const { store } = connected;
    const List = ({ graph }) => {
      [this.#query] = app.useRanking(graph, store.question.value, {});
      const { stale, task } = this.#query;
      this.#query = {
        ...this.#query,
        question: store.question.value,
        phase: task.status.value.phase,
      };
      return stale ? h(Stale, { task }) : null;
    };
    // By the next turn of the event loop, an old list stands only beside a request under way.
    const Stale = ({ task }) => {
      turn().then(() => {
        const hasEnded = ['cancelled', 'failed'].includes(task.status.peek().phase);
        if (hasEnded && this.#query.stale) this.#faults.push('An old list outlived its successor.');
      });
      return null;
    };
    const Page = () => store.opened.value && h(List, { graph: store.opened.value.graph });
    this.#root = { childNodes: [] };
    app.render(h(app.StoreContext.Provider, { value: store }, h(Page)), this.#root);
    await ready;
  }

  async close() {
    const document = this.store.opened.peek()?.document;
    this.#listeners = undefined;
    app.render(null, this.#root);
    this.store.dispose();
    if (document) await this.keeper.library.sync(document);
    assert.deepEqual(this.#faults, []);
  }

  /** Throws until the tab is at rest. */
  async look() {
    await turn();
    const { opened, question, revision, slide, opening } = this.store;
    const { shown, stale, phase, question: heading } = this.#query;
    const { input, graph, reading, editor, document } = opened.value;
    const address = new URLSearchParams(this.address.slice(1));
    assert.ok(['idle', 'done'].includes(opening.status.value.phase), opening.status.value.error);
    assert.ok(
      ['done', 'failed', 'cancelled'].includes(phase) && !stale && heading === question.value,
    );
    const view = { file: input.title, node: heading.nodes[0], measure: heading.measure };
    assert.deepEqual(
      ['title', 'node', 'measure'].map((name) => address.get(name)),
      Object.values(view),
    );
    const { hasRevision, slide: slideId } = this.#entries[this.#at].state;
    const place = this.store.place.value;
    assert.deepEqual([hasRevision, slideId], [place.revision !== undefined, place.slide]);
    return {
      ...view,
      directed: graph.summary.directed,
      hasTable: reading.nodes !== undefined,
      edits: editor.outcomes.value.length,
      caption: slide.value?.caption,
      isOtherRevision: !app.isSameRevision(revision.value, document.work.value.revision),
      isCancelled: phase === 'cancelled',
      list: (shown?.answer.results ?? []).map(({ node, score }) => ({
        node,
        score: Number(score.toPrecision(4)),
      })),
    };
  }

  records = () => app.storage.listKept();

  async drop(name, text) {
    await app.openFiles(this.store, [new File([text], name)]);
    while (this.store.opening.status.peek().phase === 'running') await turn();
  }

  open = (name) => this.drop(name, FILES[name]);
  addNodeTable = () => this.drop('teams.csv', NODE_TABLE);
  ask = async (node) => this.store.ask({ nodes: [node] });
  chooseMeasure = async (measure) =>
    this.store.ask(app.chooseMeasure(this.store.question.peek(), measure));

  /** A question that was never asked has no finished answer to come from. */
  async askAndCancel(node) {
    const { task } = this.#query;
    const { values } = this.store.question.peek();
    this.store.ask({ nodes: [node], values: { ...values, k: ++StoreTab.#k } });
    await new Promise((resolve) => {
      const stop = app.effect(
        () => task.status.value.phase === 'running' && queueMicrotask(() => resolve(stop())),
      );
    });
    task.cancel();
  }

  static #k = 10;

  async edit(action, source, target, weight) {
    const edit = { action, source, target, weight, fileWeight: weight, needsNodes: true };
    assert.equal(await acts.addEdit(this.store, action, edit), undefined);
  }

  async merge([source, target]) {
    await acts.addEdit(this.store, 'merge', { action: 'merge', source, target, needsNodes: true });
    return [source, target];
  }

  async mark(node) {
    const [[, nodes] = ['A', []]] = this.store.revision.peek().marks ?? [];
    acts.setMarks(this.store, 'mark', [
      ['A', [...nodes, node]],
      ['B', []],
    ]);
  }

  setDirected = (directed) => this.store.reread({ directed });
  pin = async (caption) => acts.pin(this.store, caption);
  undo = () => this.store.history.undo();
  redo = () => this.store.history.redo();
  focus = () => this.#listeners.focus();
  duplicate = () => StoreTab.at(this.address);

  async showSlide(caption) {
    const { slides } = this.store.opened.peek().document.work.peek();
    await this.store.go(app.placeOf(slides.find((slide) => slide.caption === caption)));
    if (this.#query.phase === 'cancelled') this.#query.restart();
  }

  async back() {
    if (this.#at === 0) return;
    this.#at--;
    await this.#listeners.popstate();
  }

  /** As when an address is pasted into the tab. */
  async follow(hash) {
    this.#entries.splice(++this.#at, Infinity, { hash, state: null });
    await this.#listeners.popstate();
  }

  async reload() {
    await this.close();
    await this.#load();
  }

  #kept = async (name) => (await this.records()).find(({ graph }) => graph.title === name);
  forget = async (name) => this.keeper.forget(await this.#kept(name));

  async reopen(name) {
    await this.keeper.reopen(await this.#kept(name));
  }
}
