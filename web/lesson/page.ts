/** The little that the lesson needs to reach its figures and fill in its sentences. */
import type { Graph } from 'nearwalk';
import type { ViewState } from '../../wasm/contract/stored/view-state.js';
import type { Drawn } from './graphs.js';

/** What the lesson uses of `<nearwalk-graph>`, as docs/embedding.md gives it. */
export interface Figure extends HTMLElement {
  text: string;
  query: string;
  target: string;
  measure: string;
  alpha: string | number;
  horizon: number;
  readonly graph: Graph;
  readonly state: ViewState;
}

export interface Section {
  figures: Figure[];
  find<Found extends HTMLElement = HTMLInputElement>(selector: string): Found;
  /** Writes each value wherever the section has a `data-say` of its name. */
  say(values: Record<string, string | number>): void;
}

export function sectionOf(root: Element): Section {
  return {
    figures: [...root.querySelectorAll<Figure>('nearwalk-graph')],
    find: (selector) => root.querySelector(selector) as never,
    say(values) {
      for (const [name, value] of Object.entries(values)) {
        for (const slot of root.querySelectorAll(`[data-say=${name}]`))
          slot.textContent = `${value}`;
      }
    },
  };
}

export function on<Detail>(figure: Figure, name: string, act: (detail: Detail) => void): void {
  figure.addEventListener(`nearwalk-${name}`, (event) => act((event as CustomEvent).detail));
}

export function fill(figure: Element, { edges, nodes }: Drawn): void {
  const table = Object.assign(document.createElement('script'), {
    type: 'text/plain',
    text: nodes,
  });
  table.dataset.nodes = '';
  figure.replaceChildren(edges, table);
}

/** Keeps the section's list of nodes and the queries of its figures in step. */
export function offerStarts({ figures, find }: Section): void {
  const list = find<HTMLSelectElement>('select');
  function startFrom(node: string): void {
    for (const figure of figures) figure.query = node;
    list.value = node;
  }
  on(figures[0], 'open', async () => {
    const names = (await figures[0].graph.describe()).map(({ node }) => node).sort();
    list.replaceChildren(...names.map((name) => new Option(name)));
  });
  for (const figure of figures) on(figure, 'select', () => startFrom(figure.query));
  list.onchange = () => startFrom(list.value);
}
