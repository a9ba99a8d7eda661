/** Opening a graph: parcels -> content -> reader -> draft -> graph. */
import { NearwalkError } from '../../api/errors.js';
import type { EdgeBatch, Parcel } from '../../api/parcels.js';
import type { OpenProgress, Summary } from '../../api/sources.js';
import { Draft } from '../../core/draft.js';
import { type Chunks, openContent, refuseForeign } from '../../read/content.js';
import { readDelimited } from '../../read/delimited.js';
import { describeNodes } from '../../read/describe.js';
import { readEdges } from '../../read/edges.js';
import { finishGraph } from '../../read/meaning.js';
import { type NodeRecord, readNodeTable } from '../../read/node-table.js';
import type { Declared, Reading, ReadOptions, Sides } from '../../read/reading.js';
import { warmUpBuilder } from '../../read/warm-up.js';
import { Directory } from '../directory.js';
import type { Engine } from '../engine.js';
import { Inbox } from '../inbox.js';
import type { Job } from '../job.js';
import { startNode } from '../start.js';

const LARGE_BYTES = 1 << 19;

/** A worker opens one graph in its life. */
const inbox = new Inbox();

export function feed(_engine: Engine, parcel: Parcel | null): Promise<void> {
  return inbox.put(parcel);
}

async function readFile(chunks: Chunks, reading: Reading): Promise<Declared> {
  const content = await openContent(chunks);
  if (reading.options.format === undefined) refuseForeign(content);
  return readDelimited(content, reading);
}

async function readNodes(reading: Reading, sides?: Sides): Promise<NodeRecord[]> {
  try {
    const content = await openContent(inbox.source() as Chunks);
    refuseForeign(content);
    return await readNodeTable(content, reading, sides);
  } catch (error) {
    if (error instanceof NearwalkError) error.message = `In the node table. ${error.message}`;
    throw error;
  }
}

export async function open(
  engine: Engine,
  { options, isFile, hasNodes }: { options: ReadOptions; isFile: boolean; hasNodes: boolean },
  job: Job<OpenProgress>,
): Promise<Summary> {
  let bytes = 0;
  let warm = false;
  async function* parcels(): AsyncGenerator<Parcel> {
    job.report?.({ phase: 'reading', bytes });
    for await (const parcel of inbox.source()) {
      yield parcel;
      if (parcel instanceof Uint8Array) bytes += parcel.length;
      if (!warm && bytes > LARGE_BYTES) {
        warm = true;
        warmUpBuilder(engine.core);
      }
      if (job.due) {
        job.report?.({ phase: 'reading', bytes });
        await job.pause();
      }
    }
  }

  const reading: Reading = { draft: new Draft(engine.core), options, notes: [] };
  const declared = isFile
    ? await readFile(parcels() as Chunks, reading)
    : await readEdges(parcels() as AsyncIterable<EdgeBatch>, reading);
  const records = hasNodes ? await readNodes(reading, declared.sides) : [];

  job.report?.({ phase: 'building', bytes });
  const graph = finishGraph(reading, declared);
  const descriptions = describeNodes(graph, reading, records, declared.sides);
  const directory = new Directory(graph, reading.draft.names, descriptions);
  engine.sumsRepeats = options.repeats === 'sum';
  engine.loaded = { graph, directory };
  return {
    nodes: graph.nodeCount,
    edges: graph.edgeCount,
    directed: graph.directed,
    weighted: declared.weighted || graph.hasWeights,
    notes: reading.notes,
    ...(descriptions.types.length > 1 && { types: descriptions.types }),
    start: directory.id(startNode(graph)),
  };
}
