/** A graph's files with all that the user has done to them. Navigation never changes it. */
import { type Signal, signal } from '@preact/signals';
import type { FileSource } from 'nearwalk';
import { streamOf } from '../../wasm/contract/stored/packing.js';
import type { Question } from '../../wasm/contract/stored/view-state.js';
import { haveSameBytes, isEqual } from './equality.js';
import type { Input, Reading } from './input.js';
import { BLANK_REVISION, changesOf, type Revision } from './revision.js';
import { newId, type Trail } from './trail.js';

export interface Slide {
  /** The same in every tab. */
  id: string;
  /** Plain text. It may be empty. */
  caption: string;
  question: Question;
  /** The one that it was pinned on. */
  revision: Revision;
}

/** What an act changes, and Undo takes back. */
export interface Work {
  revision: Revision;
  /** In the order of the tour. */
  slides: Slide[];
}

export interface GraphDocument {
  id: string;
  input: Input;
  /** By id. None is dropped, as a slide or Undo may need it. */
  nodeTables: Map<string, Blob>;
  work: Signal<Work>;
  /** The questions asked of it. They are kept with it, but are no work. */
  trail: Signal<Trail>;
}

export const BLANK_WORK: Work = { revision: BLANK_REVISION, slides: [] };

export function createDocument(input: Input, id = newId()): GraphDocument {
  return {
    id,
    input,
    nodeTables: new Map(),
    work: signal(BLANK_WORK),
    trail: signal({ steps: [] }),
  };
}

/** Whether there is more than a reading to lose. */
export function hasChanges({ revision, slides }: Work): boolean {
  return slides.length > 0 || !isEqual(changesOf(revision), changesOf(BLANK_REVISION));
}

export async function blobOf(file: FileSource): Promise<Blob> {
  return file instanceof Blob ? file : new Response(streamOf(file)).blob();
}

/** Gives the table's id, which is the old one if the document has it already. */
export async function addNodeTable(document: GraphDocument, table: FileSource): Promise<string> {
  const file = await blobOf(table);
  for (const [id, known] of document.nodeTables) {
    // A file that has changed on disk can no longer be read.
    if (await haveSameBytes(known, file).catch(() => false)) return id;
  }
  const id = newId();
  document.nodeTables.set(id, file);
  return id;
}

/** The options of `openGraph` with the revision's node table among them. */
export function withNodeTable(
  { nodeTables }: GraphDocument,
  { nodeTable }: Revision,
  options: Reading,
): Reading {
  return nodeTable === undefined ? options : { ...options, nodes: nodeTables.get(nodeTable) };
}
