/** Between a document's slides and a tour as saved pages and figures store it. */
import { pack, unpack } from '../../wasm/contract/stored/packing.js';
import type { StoredSlide } from '../../wasm/contract/stored/tour.js';
import { addNodeTable, type GraphDocument, type Slide } from './document.js';
import { isEqual } from './equality.js';
import type { Reading } from './input.js';
import { joinState, type Revision, settledReading, splitState } from './revision.js';

export const slideId = (place: number): string => `slide-${place}`;

/** `base` is the revision of the page or the figure that the slide is part of. */
export async function readSlide(
  document: GraphDocument,
  { caption, state, reading, nodes }: StoredSlide,
  place: number,
  base: Revision,
): Promise<Slide> {
  const { question, edits, marks } = splitState(state);
  const nodeTable = nodes && (await addNodeTable(document, await unpack(nodes)));
  const revision = {
    ...base,
    ...(reading && { reading, settled: undefined }),
    nodeTable: nodeTable ?? base.nodeTable,
    edits,
    marks,
  };
  return { id: slideId(place), caption, question, revision };
}

/** `options` are a sample's own, if the page will have its file and not its name. */
export async function writeSlide(
  { nodeTables }: GraphDocument,
  { caption, question, revision }: Slide,
  base: Revision,
  options?: object,
): Promise<StoredSlide> {
  const slide: StoredSlide = {
    caption,
    state: joinState(question, revision.edits, revision.marks),
  };
  if (!isEqual(settledReading(revision), settledReading(base))) {
    const { nodes: _, ...reading }: Reading = { ...options, ...settledReading(revision) };
    slide.reading = reading;
  }
  if (revision.nodeTable !== base.nodeTable) {
    const table = nodeTables.get(revision.nodeTable ?? '');
    slide.nodes = table ? await pack(table) : '';
  }
  return slide;
}
