import type { ReadOptions } from '../read/reading.js';
import { Connection } from './connection.js';
import { Graph } from './graph.js';
import { isEdges, isFile, type Parcel, parcelsOf, sizeOf } from './parcels.js';
import type { GraphSource, OpenOptions, OpenProgress } from './sources.js';
import { badOption, checkChoice, checkFlag, checkOptionNames } from './validate.js';

const FLAGS = ['directed', 'weighted', 'header', 'twoMode'] as const;
const CHOICES = {
  format: ['delimited'],
  separator: [' ', '\t', ',', ';', '|'],
  repeats: ['merge', 'sum'],
};
const FILE_KINDS = 'text, a Uint8Array, a Blob or a ReadableStream';

/** Parcels on their way at once: enough that the worker never waits, and memory stays flat. */
const IN_FLIGHT = 4;

function checkOptions(options: OpenOptions): ReadOptions {
  const others = ['columns', 'nodes', 'signal', 'onProgress'];
  checkOptionNames(options, [...FLAGS, ...Object.keys(CHOICES), ...others]);
  const { nodes, signal: _signal, onProgress: _onProgress, ...read } = options;
  for (const name of FLAGS) checkFlag(name, read[name]);
  for (const [name, choices] of Object.entries(CHOICES)) {
    const value = read[name as keyof typeof CHOICES];
    if (value !== undefined) checkChoice(name, value, choices);
  }
  if (read.columns !== undefined) checkOptionNames(read.columns, ['source', 'target', 'weight']);
  for (const [role, column] of Object.entries(read.columns ?? {})) {
    if (column === undefined || typeof column === 'string') continue;
    if (!Number.isInteger(column) || column < 0) {
      throw badOption(`columns.${role}`, 'a name from the header or a position from 0', column);
    }
  }
  if (nodes !== undefined && !isFile(nodes)) throw badOption('nodes', FILE_KINDS, nodes);
  return read;
}

/** Sends a source to the worker, and then the mark of its end. */
async function send(connection: Connection, source: GraphSource, stop: AbortSignal): Promise<void> {
  const sent: Promise<void>[] = [];
  const post = async (parcel: Parcel | null) => {
    const transfer = parcel instanceof Uint8Array ? [parcel.buffer as ArrayBuffer] : [];
    // Whatever fails this call fails the `open` call too, which reports it.
    sent.push(connection.call('feed', parcel, { transfer }).catch(() => {}));
    if (sent.length >= IN_FLIGHT) await sent.shift();
    stop.throwIfAborted();
  };
  for await (const parcel of parcelsOf(source, stop)) await post(parcel);
  await post(null);
}

/** Reads a graph into a worker of its own. Rejects with a `NearwalkError` if it cannot. */
export async function openGraph(source: GraphSource, options: OpenOptions = {}): Promise<Graph> {
  const read = checkOptions(options);
  if (!isFile(source) && !isEdges(source)) {
    throw badOption('source', `${FILE_KINDS}, or an iterable of edges`, source);
  }
  const { nodes, signal, onProgress } = options;
  signal?.throwIfAborted();

  const connection = new Connection();
  const sending = new AbortController();
  try {
    const size = onProgress && sizeOf(source);
    const report = (progress: OpenProgress) =>
      onProgress?.(
        size === undefined ? progress : { ...progress, totalBytes: Math.max(size, progress.bytes) },
      );
    const opened = connection.call(
      'open',
      { options: read, isFile: isFile(source), hasNodes: nodes !== undefined },
      { signal, onProgress: onProgress && report },
    );
    const sendAll = async () => {
      await send(connection, source, sending.signal);
      if (nodes !== undefined) await send(connection, nodes, sending.signal);
    };
    const [summary] = await Promise.all([opened, sendAll()]);
    return new Graph(connection, summary);
  } catch (error) {
    sending.abort();
    connection.close();
    throw error;
  }
}
