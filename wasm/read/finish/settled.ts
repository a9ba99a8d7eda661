/** The reading as options, so that a stored file opens the same whatever a later release guesses. */
import type { CoreGraph } from '../../binding/graph.js';
import type { ReadOptions } from '../../contract/types/sources.js';
import type { OpenFile } from '../file.js';
import type { Reading } from '../reading.js';

export function settledOptions(
  { options, settled }: Reading,
  file: OpenFile | undefined,
  { directed }: CoreGraph,
): ReadOptions {
  // A table's own reader says whether it holds edges, a matrix or papers.
  const format = file?.table ? undefined : file?.format;
  const layers = [{ format, part: file?.archive?.part, directed }, options, settled];
  const entries = layers.flatMap(Object.entries).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries);
}
