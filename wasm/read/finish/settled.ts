/** The reading as options, so that a stored file opens the same whatever a later release guesses. */
import type { CoreGraph } from '../../binding/graph.js';
import type { ReadOptions } from '../../contract/types/sources.js';
import type { OpenFile } from '../file.js';
import type { Declared, Reading } from '../reading.js';

export function settledOptions(
  { options, settled }: Reading,
  file: OpenFile | undefined,
  { directed }: CoreGraph,
  { weighted, papers }: Declared,
): ReadOptions {
  const syntax = file?.table?.syntax;
  const layout = syntax && {
    separator: file?.format === 'delimited' ? syntax.separator : undefined,
    title: syntax.skippedLines || false,
  };
  // Only text and sheets open as a matrix or as papers. Other tables need their own reader named.
  const isPlain = file?.format === 'delimited' || file?.format === 'xlsx';
  const format = isPlain ? (papers ? 'papers' : (settled.format ?? file.format)) : file?.format;
  const layers = [
    { part: file?.archive?.part, directed, weighted: weighted || papers ? undefined : false },
    options,
    layout ?? {},
    settled,
    { format },
  ];
  const entries = layers.flatMap(Object.entries).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries);
}
