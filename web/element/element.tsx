import { signal } from '@preact/signals';
import type { Graph, GraphSource } from 'nearwalk';
import { render } from 'preact';
import type { ViewState } from '../../wasm/contract/stored/view-state.js';
import { finalAnswer } from '../state/use-query.js';
import { connectEvents } from './events.js';
import { Figure } from './Figure.js';
import { lookAttributes, lookOf } from './look.js';
import { adoptEarlyValues, defineProperties } from './properties.js';
import { connectRound } from './round.js';
import { questionAttributes, Session, SOURCE, TEXT } from './session.js';
import { inlineText, sourceAttributes } from './source.js';

/** The build puts the bundle's CSS here. */
declare const ELEMENT_STYLES: string;

/** One sheet for all figures. Unlike a style element, it needs nothing from a security policy. */
const sheet = new CSSStyleSheet();
sheet.replaceSync(ELEMENT_STYLES);

/** How far from the screen a figure starts, so that it is ready when it arrives. */
const START_MARGIN = '200px';

/** `<nearwalk-graph>`. docs/embedding.md is its manual. */
export class NearwalkGraph extends HTMLElement {
  static readonly observedAttributes = [
    ...[...sourceAttributes, ...questionAttributes, ...lookAttributes],
    ...['round', 'loading'],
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
    this.#root.adoptedStyleSheets = [sheet];
    if (this.#session) return;
    render(<Figure look={this.#look} />, this.#root);
    if (this.getAttribute('loading') === 'eager') this.#start();
    else this.#sight.observe(this);
  }

  disconnectedCallback(): void {
    // An element that is only being moved is back by then.
    queueMicrotask(() => this.isConnected || this.#stop());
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

  #start(): void {
    if (this.#session || !this.isConnected) return;
    // The parser may be anywhere in this element's text.
    if (document.readyState === 'loading' && !this.nextSibling) {
      document.addEventListener('DOMContentLoaded', () => this.#start(), { once: true });
      return;
    }
    this.#sight.disconnect();
    const session = new Session(this);
    this.#session = session;
    this.#stops = [connectEvents(this, session), connectRound(session.store.onShow, this.#round)];
    this.#text.observe(this, { childList: true, characterData: true, subtree: true });
    render(<Figure look={this.#look} session={session} />, this.#root);
  }

  #stop(): void {
    this.#sight.disconnect();
    this.#text.disconnect();
    for (const stop of this.#stops.splice(0)) stop();
    render(null, this.#root);
    this.#session?.dispose();
    this.#session = undefined;
  }
}

defineProperties(NearwalkGraph.prototype, NearwalkGraph.observedAttributes);
