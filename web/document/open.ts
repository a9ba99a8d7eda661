/** Reads a document's file as one of its revisions says. */
import { type Graph, NearwalkError, type OpenOptions, openGraph } from 'nearwalk';
import { given } from '../../wasm/contract/stored/stored-graph.js';
import type { ReadOptions } from '../../wasm/contract/types/sources.js';
import { type GraphDocument, withNodeTable } from './document.js';
import { createEditor, type Editor } from './editor.js';
import { isEqual } from './equality.js';
import type { Input, Reading } from './input.js';
import type { Revision } from './revision.js';

/** A document's graph, read one way. */
export interface Opened {
  document: GraphDocument;
  input: Input;
  graph: Graph;
  editor: Editor;
  /** The user's corrections, with the node table. */
  reading: Reading;
  /** The corrections with the reader's guesses. A sample has no guesses. */
  settled?: ReadOptions;
}

/** The reading to store with a file, so that a later release's guesses cannot change the graph. */
export const wholeReading = ({ reading, settled }: Opened): Reading => ({ ...reading, ...settled });

/** The same without its node table, which is a file and no plain data. */
export function plainReading(opened: Opened): ReadOptions | undefined {
  return given({ ...wholeReading(opened), nodes: undefined });
}

export async function openRevision(
  document: GraphDocument,
  revision: Revision,
  controls: Pick<OpenOptions, 'signal' | 'onProgress'>,
): Promise<Opened> {
  const { input } = document;
  const reading = withNodeTable(document, revision, revision.reading);
  const settle = ({ summary }: Graph) => ({ ...revision.reading, ...summary.reading });
  async function read(more?: ReadOptions): Promise<Graph> {
    const { source, options } = await input.load(controls.signal);
    return openGraph(source, { ...options, ...reading, ...more, ...controls });
  }

  /** Guessing again brings the reader's warnings. Only other guesses need a second reading. */
  async function readAsSettled(settled: ReadOptions): Promise<Graph> {
    const guessed = await read().catch((error) => {
      if (!NearwalkError.is(error) || controls.signal?.aborted) throw error;
    });
    if (guessed && isEqual(settle(guessed), settled)) return guessed;
    guessed?.close();
    return read(settled);
  }

  const hasGuesses = revision.settled && !isEqual(revision.settled, revision.reading);
  const graph = await (revision.settled && hasGuesses ? readAsSettled(revision.settled) : read());
  const settled = revision.settled ?? (input.name === undefined ? settle(graph) : undefined);
  const editor = createEditor(graph);
  await editor.follow(revision.edits);
  return { document, input, graph, editor, reading, settled };
}
