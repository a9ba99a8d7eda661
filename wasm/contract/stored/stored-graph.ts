/** A graph as links and saved pages hold it: the file as it was given, and how to read it. */
import { NearwalkError } from '../errors.js';
import type { FileSource, GraphSource, OpenOptions } from '../types/sources.js';
import { damaged, isRecord } from './check.js';
import { pack, unpack } from './packing.js';

/** Where a graph comes from. It can be loaded again, to be read another way. */
export interface GraphOrigin {
  /** Samples have one, by which links find them. */
  name?: string;
  title: string;
  description?: string;
  credit?: string;
  load(signal?: AbortSignal): Promise<{ source: GraphSource; options: OpenOptions }>;
}

/** The user's corrections to how a graph is read. */
export type Reading = Omit<OpenOptions, 'signal' | 'onProgress'>;

export interface StoredGraph {
  /** The name of a sample that the app has inside, in place of `data`. */
  sample?: string;
  /** The graph's file, packed. */
  data?: string;
  /** Its node table, packed. */
  nodes?: string;
  title?: string;
  /** Its id in this browser's storage, in case it is kept there. */
  kept?: string;
  description?: string;
  credit?: string;
  /** Options of `openGraph`, which judges them. */
  reading?: Omit<Reading, 'nodes'>;
}

const TEXTS = ['sample', 'data', 'nodes', 'title', 'kept', 'description', 'credit'] as const;

/** Options that are set, or nothing if none is. */
export function given<Options extends object>(options: Options): Options | undefined {
  const entries = Object.entries(options).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? (Object.fromEntries(entries) as Options) : undefined;
}

/** `byName` is for a sample that the reader is sure to have. */
export async function storeGraph(
  input: GraphOrigin,
  reading: Reading,
  { byName, signal }: { byName?: boolean; signal?: AbortSignal } = {},
): Promise<StoredGraph> {
  const loaded = byName ? undefined : await input.load(signal);
  const { nodes, ...options } = { ...loaded?.options, ...reading };
  const rest = { nodes: nodes ? await pack(nodes, signal) : undefined, reading: given(options) };
  if (!loaded) return { sample: input.name, ...rest };
  const { title, description, credit } = input;
  return {
    title,
    description,
    credit,
    data: await pack(loaded.source as FileSource, signal),
    ...rest,
  };
}

/** Version 1 stored only the user's corrections, and its reader took every cell as one name. */
function migrate(graph: StoredGraph, version: unknown): StoredGraph {
  if (version !== 1 || graph.data === undefined) return graph;
  return { ...graph, reading: { missing: [], split: false, ...graph.reading } };
}

/** `version` is that of the link or the saved page that holds it. */
export function checkGraph(graph: unknown, version?: unknown): StoredGraph {
  if (!isRecord(graph)) throw damaged('The graph is missing.');
  const wrong = TEXTS.find((key) => graph[key] !== undefined && typeof graph[key] !== 'string');
  if (wrong) throw damaged(`The graph's "${wrong}" must be text.`);
  if (graph.reading !== undefined && !isRecord(graph.reading)) {
    throw damaged('"reading" must be an object of options.');
  }
  return migrate(graph, version);
}

/** The arguments of the store's `open`. */
export async function restoreGraph(
  stored: StoredGraph,
  samples: readonly GraphOrigin[],
): Promise<{ input: GraphOrigin; reading: Reading }> {
  const nodes = stored.nodes && { nodes: await unpack(stored.nodes) };
  const reading = { ...stored.reading, ...nodes };
  const { sample, data, title = 'Shared graph', description, credit } = stored;
  if (data !== undefined) {
    const load = async () => ({ source: await unpack(data), options: {} });
    return { input: { title, description, credit, load }, reading };
  }
  const input = samples.find(({ name }) => name === sample);
  if (input) return { input, reading };
  if (sample === undefined) throw damaged('The graph is missing.');
  throw new NearwalkError('bad-input', `This copy of Nearwalk has no sample "${sample}".`);
}
