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
  const syntax = file?.table?.syntax;
  const layout = syntax && {
    separator: file?.format === 'delimited' ? syntax.separator : undefined,
    title: syntax.skippedLines || false,
  };
  const layers = [
    { format: file?.format, part: file?.archive?.part, directed },
    options,
    layout ?? {},
    settled,
  ];
  const entries = layers.flatMap(Object.entries).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries);
}
