import { signal } from '@preact/signals';
import type { Graph, GraphSource } from 'nearwalk';
import { render } from 'preact';
import type { ViewState } from '../../wasm/contract/stored/view-state.js';
import { finalAnswer } from '../answer/use-query.js';
import { onUndoKey } from '../workspace/undo-keys.js';
import { lookAttributes, lookOf } from './attributes/look.js';
import { adoptEarlyValues, defineProperties } from './attributes/properties.js';
import { connectRound } from './attributes/round.js';
import { inlineText, sourceAttributes } from './attributes/source.js';
import { connectEvents } from './events.js';
import { Figure } from './Figure.js';
import { questionAttributes, Session, SOURCE, TEXT } from './session.js';

/** The build puts the bundle's CSS here. */
declare const ELEMENT_STYLES: string;

const sheets = new WeakMap<Document, CSSStyleSheet>();

/**
 * One sheet for all figures of a document, as no other document may adopt it. Unlike a style
 * element, it needs nothing from a security policy.
 */
function sheetOf(view: Window & typeof globalThis): CSSStyleSheet {
  let sheet = sheets.get(view.document);
  if (!sheet) {
    sheet = new view.CSSStyleSheet();
    sheet.replaceSync(ELEMENT_STYLES);
    sheets.set(view.document, sheet);
  }
  return sheet;
}

/** A server has no elements, and may still import this while it renders a page. */
const Base = globalThis.HTMLElement ?? Object;

/** How far from the screen a figure starts, so that it is ready when it arrives. */
const START_MARGIN = '200px';

/** `<nearwalk-graph>`. docs/embedding.md is its manual. */
export class NearwalkGraph extends Base {
  static readonly observedAttributes = [
    ...[...sourceAttributes, ...questionAttributes, ...lookAttributes],
    ...['tour', 'round', 'loading'],
  ];

  readonly #root = this.attachShadow({ mode: 'open' });
  readonly #look = signal(lookOf(this));
  readonly #round = signal<{ round?: number }>({});
  readonly #sight = new IntersectionObserver(
    (entries) => entries.some(({ isIntersecting }) => isIntersecting) && this.#start(),
    { rootMargin: START_MARGIN },
  );
  readonly #text = new MutationObserver(() => this.#session?.notice(TEXT));
  #session?: Session;
  #stops: (() => void)[] = [];
  #source?: GraphSource;
  #container = this.#root;

  /** Anything that `openGraph` takes. It comes before `src`, `sample` and the text. */
  get source(): GraphSource | undefined {
    return this.#source;
  }

  set source(source: GraphSource | undefined) {
    this.#source = source;
    this.#session?.notice(SOURCE);
  }

  /** The edges inside the tag. A change keeps the question, and the figure glides to its answer. */
  get text(): string {
    return inlineText(this).edges;
  }

  set text(text: string) {
    this.replaceChildren(text, ...this.querySelectorAll(':scope > script[data-nodes]'));
  }

  /** The open graph, for questions of your own. The element closes it. */
  get graph(): Graph | undefined {
    return this.#session?.store.opened.peek()?.graph;
  }

  /** The question as it stands, once the graph is open. */
  get state(): ViewState | undefined {
    return this.#session?.currentState();
  }

  get answer(): unknown {
    return finalAnswer(this.#session?.store.onShow.queries.peek()[0]);
  }

  connectedCallback(): void {
    adoptEarlyValues(this);
    // A template's or a parser's document has no window, and shows nothing.
    const view = this.ownerDocument.defaultView;
    if (!view) return;
    for (const root of [this.#root, this.#container]) root.adoptedStyleSheets = [sheetOf(view)];
    this.#show();
    if (this.#session) return;
    if (this.getAttribute('loading') === 'eager') this.#start();
    else this.#sight.observe(this);
  }

  disconnectedCallback(): void {
    // An element that is only being moved is back by then.
    queueMicrotask(() => this.isConnected || this.#stop());
  }

  /**
   * Chromium leaves a moved shadow root with the old document's registry of elements, and then
   * refuses to make nodes for it. So the figure is drawn afresh, in a new root within the old.
   */
  adoptedCallback(): void {
    render(null, this.#container);
    const host = this.ownerDocument.createElement('div');
    this.#container = host.attachShadow({ mode: 'open' });
    this.#root.replaceChildren(host);
  }

  attributeChangedCallback(name: string, before: string | null, text: string | null): void {
    if (lookAttributes.includes(name)) {
      this.#look.value = lookOf(this);
    } else if (name === 'round') {
      this.#round.value = { round: Number.parseInt(text ?? '', 10) || undefined };
    } else if (name === 'loading') {
      if (text === 'eager') this.#start();
    } else if (before !== text || questionAttributes.includes(name)) {
      // The same question as before may still undo a change by the reader.
      this.#session?.notice(name);
    }
  }

  #show(): void {
    render(<Figure look={this.#look} session={this.#session} />, this.#container);
  }

  #start(): void {
    if (this.#session || !this.isConnected) return;
    // The parser may be anywhere in this element's text.
    if (this.ownerDocument.readyState === 'loading' && !this.nextSibling) {
      this.ownerDocument.addEventListener('DOMContentLoaded', () => this.#start(), { once: true });
      return;
    }
    this.#sight.disconnect();
    const session = new Session(this);
    this.#session = session;
    const onKey = (event: KeyboardEvent) => onUndoKey(session.store.history, event);
    this.addEventListener('keydown', onKey);
    this.#stops = [
      connectEvents(this, session),
      connectRound(session.store.onShow, this.#round),
      () => this.removeEventListener('keydown', onKey),
    ];
    this.#text.observe(this, { childList: true, characterData: true, subtree: true });
    this.#show();
  }

  #stop(): void {
    this.#sight.disconnect();
    this.#text.disconnect();
    for (const stop of this.#stops.splice(0)) stop();
    render(null, this.#container);
    this.#session?.dispose();
    this.#session = undefined;
  }
}

defineProperties(NearwalkGraph.prototype, NearwalkGraph.observedAttributes);
