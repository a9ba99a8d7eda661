/** Opening a graph: parcels -> file -> reader -> draft -> graph. */

import { Draft } from '../../binding/reading/draft.js';
import type { EdgeBatch, Parcel } from '../../contract/chunks.js';
import { NearwalkError } from '../../contract/errors.js';
import type { Preview } from '../../contract/types/preview.js';
import type { OpenProgress, Summary } from '../../contract/types/sources.js';
import type { Chunks } from '../../read/bytes/content.js';
import { describeNodes } from '../../read/describe.js';
import { readEdges } from '../../read/edges.js';
import { type OpenFile, openFile, openPart, readFile } from '../../read/file.js';
import type { FormatsScript } from '../../read/formats/contract.js';
import { finishGraph } from '../../read/meaning.js';
import { rated } from '../../read/notes.js';
import { finishPapers } from '../../read/papers/papers.js';
import { previewOf } from '../../read/preview.js';
import type { Reading, ReadOptions, Sides } from '../../read/reading.js';
import { Records } from '../../read/records.js';
import { readNodeTable } from '../../read/table/node-table.js';
import { warmUpBuilder } from '../../read/warm-up.js';
import { Inbox } from '../calling/inbox.js';
import type { Job } from '../calling/job.js';
import type { Engine } from '../engine.js';
import { FormatsLoader } from '../formats.js';
import { Directory } from '../names/directory.js';
import { startNode } from '../names/start.js';

const LARGE_BYTES = 1 << 19;

/** The share of a large file from which its number of edges is foretold. */
const TELLING_SHARE = 1 / 5;

export interface OpenInput {
  options: ReadOptions;
  isFile: boolean;
  hasNodes: boolean;
  /** In bytes, where it is known. */
  size?: number;
}

/** A worker opens one graph in its life. */
const inbox = new Inbox();
const formats = new FormatsLoader();

export function feed(_engine: Engine, parcel: Parcel | null): Promise<void> {
  return inbox.put(parcel);
}

/** Resolves as soon as it is known whether the file needs the formats script. */
export function wantsFormats(_engine: Engine, _input: null): Promise<boolean> {
  return formats.wanted.promise;
}

export function giveFormats(_engine: Engine, script: FormatsScript): void {
  formats.script.resolve(script);
}

function startReading({ core }: Engine, options: ReadOptions): Reading {
  return {
    draft: new Draft(core),
    options,
    notes: [],
    records: new Records(),
    formats: formats.load,
  };
}

async function readNodes(
  open: (reading: Reading) => Promise<OpenFile>,
  reading: Reading,
  sides?: Sides,
): Promise<void> {
  // Of the options, only the encoding is likely to hold for the second file too.
  const own: Reading = {
    ...reading,
    options: { encoding: reading.options.encoding, columns: {} },
    notes: [],
  };
  try {
    const { table, format } = await open(own);
    if (!table) throw new NearwalkError('unsupported-format', `It must be a table, not ${format}.`);
    for (const note of own.notes) {
      if (note.severity === 'warning')
        reading.notes.push({ ...note, message: `In the node table. ${note.message}` });
    }
    await readNodeTable(table, reading, sides);
  } catch (error) {
    if (NearwalkError.is(error)) error.message = `In the node table. ${error.message}`;
    throw error;
  }
}

export async function preview(engine: Engine, options: ReadOptions): Promise<Preview> {
  const reading = startReading(engine, options);
  return previewOf(await openFile(inbox.source() as Chunks, reading), reading);
}

export async function open(
  engine: Engine,
  { options, isFile, hasNodes, size = 0 }: OpenInput,
  job: Job<OpenProgress>,
): Promise<Summary> {
  let bytes = 0;
  let warm = false;
  let foretold = size < LARGE_BYTES;
  async function* parcels(): AsyncGenerator<Parcel> {
    job.report?.({ phase: 'reading', bytes });
    for await (const parcel of inbox.source()) {
      yield parcel;
      if (parcel instanceof Uint8Array) bytes += parcel.length;
      if (!warm && bytes > LARGE_BYTES) {
        warm = true;
        warmUpBuilder(engine.core);
      }
      if (!foretold && bytes > TELLING_SHARE * size) {
        foretold = true;
        reading.draft.expect(size / bytes);
      }
      if (job.due) {
        job.report?.({ phase: 'reading', bytes });
        await job.pause();
      }
    }
  }

  const reading = startReading(engine, options);
  const file = isFile ? await openFile(parcels() as Chunks, reading) : undefined;
  const declared = file
    ? await readFile(file, reading)
    : await readEdges(parcels() as AsyncIterable<EdgeBatch>, reading);
  const { archive } = file ?? {};
  const nodesPart = archive?.nodesPart;
  if (hasNodes) {
    await readNodes(
      (own) => openFile(inbox.source() as Chunks, own, 'nodes'),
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
  engine.loaded = { graph, directory, ...(timed && { timeline, timeNamed }) };
  return {
    nodes: graph.nodeCount,
    edges: graph.edgeCount,
    directed: graph.directed,
    weighted: declared.weighted || graph.hasWeights,
    ...(timed && { timed }),
    ...(file && { format: declared.papers ? 'papers' : file.format }),
    notes: reading.notes.map(rated),
    ...(descriptions.types.length > 1 && { types: descriptions.types }),
    ...(descriptions.attributeNames.length > 0 && { attributes: descriptions.attributeNames }),
    start: directory.id(startNode(graph)),
  };
}
