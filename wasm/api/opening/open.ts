import { formatsScript } from 'nearwalk:formats';
import type { SourceChunk } from '../../contract/calls/open.js';
import type { Preview } from '../../contract/types/preview.js';
import type {
  FileSource,
  GraphSource,
  OpenOptions,
  OpenProgress,
} from '../../contract/types/sources.js';
import { badOption } from '../../contract/validate.js';
import { Connection } from '../connection.js';
import { Graph } from '../graph.js';
import { cutSource, isEdges, isFile, type Streamed, sizeOf } from './chunks.js';
import { objectsAsFile } from './objects.js';
import { checkOpenOptions, FILE_KINDS } from './open-options.js';

/** Chunks on their way at once: enough that the worker never waits, and memory stays flat. */
const IN_FLIGHT = 4;

/** Sends a source to the worker, and then the mark of its end. */
async function send(connection: Connection, source: Streamed, stop: AbortSignal): Promise<void> {
  const sent: Promise<void>[] = [];
  const post = async (chunk: SourceChunk | null) => {
    const transfer = chunk instanceof Uint8Array ? [chunk.buffer as ArrayBuffer] : [];
    // Whatever fails this call fails the `open` call too, which reports it.
    sent.push(connection.call('feed', chunk, { transfer }).catch(() => {}));
    if (sent.length >= IN_FLIGHT) await sent.shift();
    stop.throwIfAborted();
  };
  for await (const chunk of cutSource(source, stop)) await post(chunk);
  await post(null);
}

async function supplyFormats(connection: Connection): Promise<void> {
  if (await connection.call('wantsFormats', null)) {
    await connection.call('giveFormats', await formatsScript());
  }
}

/** Reads a graph into a worker of its own. Rejects with a `NearwalkError` if it cannot. */
export async function openGraph(given: GraphSource, options: OpenOptions = {}): Promise<Graph> {
  const source = objectsAsFile(given);
  const read = checkOpenOptions(source, options);
  if (!isFile(source) && !isEdges(source)) {
    throw badOption('source', `${FILE_KINDS}, a list of edges or rows, or nodes and links`, source);
  }
  const { nodes, signal, onProgress } = options;
  signal?.throwIfAborted();

  const connection = new Connection();
  const sending = new AbortController();
  try {
    const size = sizeOf(source);
    const report = (progress: OpenProgress) =>
      onProgress?.(
        size === undefined ? progress : { ...progress, totalBytes: Math.max(size, progress.bytes) },
      );
    const opened = connection.call(
      'open',
      { options: read, isFile: isFile(source), hasNodes: nodes !== undefined, size },
      { signal, onProgress: onProgress && report },
    );
    const sendAll = async () => {
      await send(connection, source, sending.signal);
      if (nodes !== undefined) await send(connection, nodes, sending.signal);
    };
    const [summary] = await Promise.all([opened, sendAll(), supplyFormats(connection)]);
    return new Graph(connection, summary);
  } catch (error) {
    sending.abort();
    connection.close();
    throw error;
  }
}

/** The first rows of a file, and how `openGraph` would take them. Reads no more than it needs. */
export async function previewFile(source: FileSource, options: OpenOptions = {}): Promise<Preview> {
  const read = checkOpenOptions(source, options);
  if (!isFile(source)) throw badOption('source', FILE_KINDS, source);
  const connection = new Connection();
  const sending = new AbortController();
  try {
    return await new Promise((resolve, reject) => {
      connection.call('preview', read, { signal: options.signal }).then(resolve, reject);
      send(connection, source, sending.signal).catch(reject);
      supplyFormats(connection).catch(reject);
    });
  } finally {
    sending.abort();
    connection.close();
  }
}
