/** The HTML that shows a question in a `<nearwalk-graph>`. */

import { asText, writeFields } from './fields.js';
import { scriptJson } from './saved-page.js';
import type { StoredSlide } from './tour.js';
import type { ViewState } from './view-state.js';

/** A file is either inside the tag, or named as one to put beside the page. */
export type Placed = { text: string } | { src: string };

export interface Figure {
  graph: Placed | { sample: string };
  nodes?: Placed;
  reading?: object;
  state: ViewState;
  tour?: readonly StoredSlide[];
}

/** What would end a script, or be changed by the HTML parser or by the element's trimming. */
const NOT_PLAIN = /<[/!]|^\s|\r(?!\n)|\0|[^\S\r\n]\s*$/;

function attribute([name, text]: string[]): string {
  const quote = text.includes('"') && !text.includes("'") ? "'" : '"';
  const spelt = new RegExp(`[&<\\r\\n${quote}]`, 'g');
  return `${name}=${quote}${text.replace(spelt, (unit) => `&#${unit.charCodeAt(0)};`)}${quote}`;
}

function dataScript(text: string, marks: string): string {
  return NOT_PLAIN.test(text)
    ? `<script type="application/json" data-encoding="json"${marks}>${scriptJson(text)}</script>`
    : `<script type="text/plain"${marks}>\n${text.trimEnd()}\n</script>`;
}

export function writeSnippet({ graph, nodes, reading, state, tour = [] }: Figure): string {
  const [first] = state.nodes;
  const isPlain = state.nodes.length === 1 && !first.startsWith('[');
  const attributes = [
    ...('text' in graph ? [] : Object.entries(graph)),
    ...(nodes && 'src' in nodes ? [['nodes-src', nodes.src]] : []),
    ...(reading ? [['reading', asText(reading)]] : []),
    ['query', isPlain ? first : asText(state.nodes)],
    ...writeFields(state),
    ...(tour.length > 0 ? [['tour', asText(tour)]] : []),
  ];
  const scripts = [
    ...('text' in graph ? [dataScript(graph.text, '')] : []),
    ...(nodes && 'text' in nodes ? [dataScript(nodes.text, ' data-nodes')] : []),
  ];
  const content = scripts.length > 0 ? `\n${scripts.join('\n')}\n` : '';
  const tag = `<nearwalk-graph ${attributes.map(attribute).join(' ')}>${content}</nearwalk-graph>`;
  return `<script src="nearwalk-element.js"></script>\n${tag}\n`;
}
