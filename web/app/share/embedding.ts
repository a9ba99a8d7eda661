/** The tag for the question on screen, with all that it needs to work in another page. */

import type { FileSource, Summary } from 'nearwalk';
import { figureSamples } from '../../../samples/figures.js';
import { type Placed, writeSnippet } from '../../../wasm/contract/stored/snippet.js';
import { given } from '../../../wasm/contract/stored/stored-graph.js';
import { methodOf, type ViewState } from '../../../wasm/contract/stored/view-state.js';
import { precisionToShow } from '../../../wasm/contract/wording/lists.js';
import { listNames } from '../../../wasm/contract/wording/names.js';
import { blobOf } from '../../document/document.js';
import { type Opened, wholeReading } from '../../document/open.js';
import type { Revision } from '../../document/revision.js';
import { writeSlide } from '../../document/tour.js';
import { figureViews } from '../../views/figures.js';
import type { Copy } from './CopyDialog.js';
import { isSmall } from './small-graph.js';

const NOT_TEXT = /[\0\uFFFD]/;

async function place(source: FileSource, name: string): Promise<Placed> {
  if (isSmall(source)) {
    const text = await (await blobOf(source)).text();
    if (!NOT_TEXT.test(text)) return { text };
  }
  return { src: encodeURIComponent((source instanceof File && source.name) || name) };
}

/** The element's own script reads delimited text. A packed file may need more, and JSON does. */
async function needsReaders({ format }: Summary, sources: FileSource[]): Promise<boolean> {
  if (!['delimited', 'matrix', 'papers'].includes(format ?? 'delimited')) return true;
  const starts = await Promise.all(
    sources.map(async (source) => (await blobOf(source)).slice(0, 512).text()),
  );
  return starts.some((start) => NOT_TEXT.test(start) || /^\s*[[{]/.test(start));
}

/** A figure's default is the API's, which may list other nodes than the app does. */
function withPrecision(state: ViewState): ViewState {
  const precision = state.values.precision ?? precisionToShow(methodOf(state, 'ranking'));
  return precision === undefined ? state : { ...state, values: { ...state.values, precision } };
}

export async function embedding(
  opened: Opened,
  asked: ViewState,
  revision: Revision,
): Promise<Copy> {
  const {
    input,
    graph: { summary },
    document,
  } = opened;
  const loaded = figureSamples.some(({ name }) => name === input.name)
    ? undefined
    : await input.load();
  const source = loaded?.source as FileSource | undefined;
  const { nodes: table, ...reading } = { ...loaded?.options, ...wholeReading(opened) };
  const graph =
    source === undefined ? { sample: input.name ?? '' } : await place(source, 'graph.txt');
  const nodes = table ? await place(table, 'nodes.txt') : undefined;
  const files = new Map<string, FileSource>();
  if (source && 'src' in graph) files.set(decodeURIComponent(graph.src), source);
  if (table && nodes && 'src' in nodes) files.set(decodeURIComponent(nodes.src), table);

  const pinned = await Promise.all(
    document.work
      .peek()
      .slides.map((slide) => writeSlide(document, slide, revision, loaded?.options)),
  );
  const shown = pinned.filter(({ state }) => figureViews.some(({ name }) => name === state.view));
  const tour = shown.map((slide) => ({ ...slide, state: withPrecision(slide.state) }));
  const state = withPrecision(asked);

  const sources = [source, table].filter((file) => file !== undefined);
  const scripts = [
    'nearwalk-element.js',
    ...((await needsReaders(summary, sources)) ? ['nearwalk-formats.js'] : []),
  ];
  const notes = [
    `Paste this into your page, and put ${listNames([...scripts, ...files.keys()])} beside it.`,
    `The ${scripts.length > 1 ? 'scripts are' : 'script is'} in the dist folder of the nearwalk package.`,
    files.size > 0 && 'The page must be on a web server, as one on disk may not read other files.',
    tour.length > 0 && 'The figure plays your slides.',
    shown.length < pinned.length && 'Slides in views that a figure lacks are left out.',
    source && input.credit && `Credit the data: ${input.credit}`,
  ];
  const text = writeSnippet({ graph, nodes, reading: given(reading), state, tour });
  return { title: 'Embed', note: notes.filter(Boolean).join(' '), text, files };
}
