import type { LabelTable, LabelTableOptions } from '../../contract/types/applications.js';
import type { FileSource } from '../../contract/types/sources.js';
import { badOption, checkOptionNames } from '../../contract/validate.js';
import type { Connection } from '../connection.js';
import { cutSource, isFile } from '../opening/chunks.js';

export async function readLabels(
  connection: Connection,
  source: FileSource,
  options: LabelTableOptions,
): Promise<LabelTable> {
  checkOptionNames(options, ['column', 'signal']);
  const { column, signal = new AbortController().signal } = options;
  if (!isFile(source)) throw badOption('source', 'the text or the bytes of a table', source);
  if (column !== undefined && typeof column !== 'string')
    throw badOption('column', 'a heading', column);
  const chunks: Uint8Array[] = [];
  for await (const chunk of cutSource(source, signal)) chunks.push(chunk as Uint8Array);
  return connection.call('readLabels', { chunks, column }, { signal });
}
