/** Works out what to show when a file, a link or another reading is opened. */
import type { Summary } from 'nearwalk';
import type { ViewState } from '../../wasm/contract/stored/view-state.js';
import { addNodeTable, type GraphDocument, hasChanges } from '../document/document.js';
import { isEqual } from '../document/equality.js';
import type { Reading } from '../document/input.js';
import {
  isCopyOf,
  isSameRevision,
  type Revision,
  splitState,
  withReading,
} from '../document/revision.js';
import { readSlide } from '../document/tour.js';
import type { Place } from '../document/trail.js';

export interface Target {
  document: GraphDocument;
  revision: Revision;
  /** Absent for a new question, or for as much of the present one as still applies. */
  place?: Place;
  isNewQuestion?: boolean;
  /** Called once the file has been read this way, with the reading settled. */
  onRead?(revision: Revision): void;
}

const hasBeenShown = ({ trail }: GraphDocument): boolean => trail.peek().last !== undefined;

export function targetAt(document: GraphDocument, place: Place): Target {
  const own = document.work.peek().revision;
  const isOwn = !place.revision || isSameRevision(place.revision, own);
  return { document, place, revision: isOwn ? own : (place.revision as Revision) };
}

function describeChange(before: Revision, after: Revision, table: unknown): string {
  if (before.nodeTable === after.nodeTable) return 'Changed how the file is read.';
  if (after.nodeTable === undefined) return 'Removed the node table.';
  return `Took ${table instanceof File ? table.name : 'a file'} as the node table.`;
}

/** The revision with a corrected reading. `commit` is called only if the file can be read so. */
export async function correctedTarget(
  document: GraphDocument,
  { revision: before, summary }: { revision: Revision; summary?: Summary },
  change: Reading,
  commit: (description: string, after: Revision) => void,
): Promise<Target> {
  const { nodes, ...options } = change;
  const table = 'nodes' in change && { nodeTable: nodes && (await addNodeTable(document, nodes)) };
  function onRead(after: Revision): void {
    if (isEqual(before.reading, after.reading) && before.nodeTable === after.nodeTable) return;
    if (hasBeenShown(document)) commit(describeChange(before, after, nodes), after);
    else document.work.value = { ...document.work.peek(), revision: after };
  }
  return { document, revision: { ...withReading(before, options, summary), ...table }, onRead };
}

async function placeIn(
  document: GraphDocument,
  { nodes, ...reading }: Reading,
  state: ViewState,
): Promise<Required<Omit<Place, 'slide'>>> {
  const { question, ...changes } = splitState(state);
  const nodeTable = nodes && (await addNodeTable(document, nodes));
  return { question, revision: { reading, nodeTable, ...changes } };
}

/** Gives a new document the work of the saved page that it comes from. */
export async function takeSavedWork(document: GraphDocument): Promise<void> {
  const { saved } = document.input;
  if (!saved || hasBeenShown(document)) return;
  const { revision } = await placeIn(document, saved.reading, saved.state);
  const slides = saved.tour.map((slide, at) => readSlide(document, slide, at, revision));
  document.work.value = { revision, slides: await Promise.all(slides) };
}

/** From a link, a saved page or a figure. It fills an unused document, and in any other is only shown. */
export async function sharedTarget(
  document: GraphDocument,
  reading: Reading,
  state: ViewState,
  hasActs: boolean,
): Promise<Target> {
  function onRead(revision: Revision): void {
    const isUnused = !hasActs && document.trail.peek().steps.length <= 1;
    const work = document.work.peek();
    // A node table or a correction that the link has too is not lost.
    const { reading, nodeTable = revision.nodeTable } = work.revision;
    const isWithin =
      nodeTable === revision.nodeTable &&
      isEqual({ ...revision.reading, ...reading }, revision.reading);
    if (isUnused && isWithin && !hasChanges(work)) document.work.value = { revision, slides: [] };
  }
  const { question, revision } = await placeIn(document, reading, state);
  const own = document.work.peek().revision;
  return {
    ...targetAt(document, { question, revision: isCopyOf(revision, own) ? own : revision }),
    onRead,
  };
}
