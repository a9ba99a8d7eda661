/** Opening a graph: chunks -> file -> reader -> draft -> graph. */

import type { EdgeBatch, SourceChunk } from '../../contract/calls/open.js';
import { NearwalkError } from '../../contract/errors.js';
import type { Chunks } from '../../read/bytes/content.js';
import { readEdges } from '../../read/edges.js';
import { type OpenFile, openFile, openPart, readFile } from '../../read/file.js';
import { describeNodes } from '../../read/finish/describe.js';
import { finishGraph } from '../../read/finish/meaning.js';
import { settledOptions } from '../../read/finish/settled.js';
import { rated } from '../../read/notes.js';
import { finishPapers } from '../../read/papers/papers.js';
import { previewOf } from '../../read/preview.js';
import { type Reading, startReading } from '../../read/reading.js';
import type { Sides } from '../../read/sides.js';
import { readNodeTable } from '../../read/table/node-table.js';
import { ChunkQueue } from '../calling/chunk-queue.js';
import type { Handler } from '../engine.js';
import { FormatsLoader } from '../formats.js';
import { Directory } from '../names/directory.js';
import { startNode } from '../names/start.js';
import { warmUp } from '../warm-up.js';

const LARGE_BYTES = 1 << 19;

/** In a smaller file, even a cold query takes less time than warming it up would. */
const SLOW_QUERY_BYTES = 1 << 21;

/** The share of a large file from which its number of edges is forecast. */
const FORECAST_SHARE = 1 / 5;

/** A worker opens one graph in its life. */
const queue = new ChunkQueue();
const formats = new FormatsLoader();

export const feed: Handler<'feed'> = (_engine, chunk) => queue.put(chunk);

export const wantsFormats: Handler<'wantsFormats'> = () => formats.wanted.promise;

export const giveFormats: Handler<'giveFormats'> = (_engine, script) => {
  formats.script.resolve(script);
};

async function readNodes(
  open: (reading: Reading) => Promise<OpenFile>,
  reading: Reading,
  sides?: Sides,
): Promise<void> {
  // Of the options, only the encoding is likely to hold for the second file too.
  const own: Reading = {
    ...reading,
    options: { encoding: reading.options.encoding, columns: {} },
    settled: {},
    notes: [],
  };
  try {
    const { table, format } = await open(own);
    if (!table) throw new NearwalkError('unsupported-format', `It must be a table, not ${format}.`);
    for (const note of own.notes) {
      if (note.severity === 'warning')
        reading.notes.push({ ...note, message: `In the node table. ${note.message}` });
    }
    // One option names the encoding of both files, so it is settled only if they agree.
    if (own.settled.encoding !== reading.settled.encoding) reading.settled.encoding = undefined;
    await readNodeTable(table, reading, sides);
  } catch (error) {
    // The options that would mend it apply to the edges.
    if (NearwalkError.is(error))
      Object.assign(error, { message: `In the node table. ${error.message}`, fixes: undefined });
    throw error;
  }
}

export const preview: Handler<'preview'> = async (engine, options) => {
  const reading = startReading(engine.core, options, formats.load);
  return previewOf(await openFile(queue.source() as Chunks, reading), reading);
};

export const open: Handler<'open'> = async (
  engine,
  { options, isFile, hasNodes, size = 0 },
  job,
) => {
  let bytes = 0;
  let warm = false;
  let reserved = size < LARGE_BYTES;
  async function* chunks(): AsyncGenerator<SourceChunk> {
    job.report?.({ phase: 'reading', bytes });
    for await (const chunk of queue.source()) {
      yield chunk;
      if (chunk instanceof Uint8Array) bytes += chunk.length;
      if (!warm && bytes > LARGE_BYTES) {
        warm = true;
        warmUp(engine.core, size === 0 || size > SLOW_QUERY_BYTES);
      }
      if (!reserved && bytes > FORECAST_SHARE * size) {
        reserved = true;
        reading.draft.expect(size / bytes);
      }
      if (job.due) {
        job.report?.({ phase: 'reading', bytes });
        await job.pause();
      }
    }
  }

  const reading = startReading(engine.core, options, formats.load);
  const file = isFile ? await openFile(chunks() as Chunks, reading) : undefined;
  const declared = file
    ? await readFile(file, reading)
    : await readEdges(chunks() as AsyncIterable<EdgeBatch>, reading);
  const { archive } = file ?? {};
  const nodesPart = archive?.nodesPart;
  if (hasNodes) {
    await readNodes(
      (own) => openFile(queue.source() as Chunks, own, 'nodes'),
      reading,
      declared.sides,
    );
  } else if (archive && nodesPart) {
    await readNodes((own) => openPart(archive, nodesPart, own), reading, declared.sides);
  }
  formats.wanted.resolve(false);

  job.report?.({ phase: 'building', bytes });
  const { names, timeline } = reading.draft;
  const read = finishGraph(reading, declared);
  const descriptions = describeNodes(read, reading, declared.sides);
  const graph = declared.papers ? finishPapers(read, descriptions.types) : read;

  const directory = new Directory(graph, names, descriptions);
  const timed = timeline.count > 0;
  engine.sumsRepeats = options.repeats === 'sum';
  const timeNamed = options.columns?.time !== undefined;
  // Where most rows are zeros, the table lists every pair, and a zero says that two never met.
  const droppedEnds =
    2 * declared.zeroWeights.count > declared.listed ? undefined : reading.draft.droppedEnds;
  engine.loaded = { graph, directory, droppedEnds, ...(timed && { timeline, timeNamed }) };
  return {
    nodes: graph.nodeCount,
    edges: graph.edgeCount,
    directed: graph.directed,
    weighted: declared.weighted || graph.hasWeights,
    ...(timed && { timed }),
    ...(file && { format: declared.papers ? 'papers' : file.format }),
    notes: reading.notes.map(rated),
    reading: settledOptions(reading, file, graph, declared),
    ...(descriptions.types.length > 1 && { types: descriptions.types }),
    ...(descriptions.attributeNames.length > 0 && { attributes: descriptions.attributeNames }),
    start: directory.id(startNode(graph)),
  };
};
