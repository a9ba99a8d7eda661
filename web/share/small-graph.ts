/** The open graph in the forms that only a small one can take: in a link, and inside a tag. */
import type { FileSource } from 'nearwalk';
import { samples } from '../../samples/index.js';
import { streamOf } from '../../wasm/contract/stored/packing.js';
import { type Placed, writeSnippet } from '../../wasm/contract/stored/snippet.js';
import { given, type StoredGraph, storeGraph } from '../../wasm/contract/stored/stored-graph.js';
import type { ViewState } from '../../wasm/contract/stored/view-state.js';
import type { Input } from '../state/input.js';
import { type Opened, settledReading } from '../state/store.js';

/** Browsers take far more, but mail and chat programs do not. */
const MOST_IN_LINK = 8000;
const MOST_BYTES = 100_000;

/** Whether every copy of the app and of the element has it inside. */
export const isBuiltIn = (input: Input): boolean =>
  samples.some((sample) => sample.name === input.name);

/** A stream's size is not known, and it may be any. */
export function isSmall(source: unknown): boolean {
  const { size, length } = source as { size?: number; length?: number };
  return (size ?? length ?? Infinity) <= MOST_BYTES;
}

/** Undefined if it is too large. */
export async function linkedGraph(opened: Opened): Promise<StoredGraph | undefined> {
  const [{ input }, reading] = [opened, settledReading(opened)];
  const byName = input.name !== undefined;
  const loaded = byName ? undefined : await input.load();
  const files = [loaded?.source, reading.nodes ?? loaded?.options.nodes];
  if (!files.every((file) => !file || isSmall(file))) return undefined;
  const stored = await storeGraph(input, reading, { byName });
  return JSON.stringify(stored).length <= MOST_IN_LINK ? stored : undefined;
}

async function place(source: FileSource, name: string): Promise<Placed> {
  if (isSmall(source)) {
    const text = await new Response(streamOf(source)).text();
    if (!/[\0\uFFFD]/.test(text)) return { text };
  }
  return { src: encodeURIComponent(source instanceof File ? source.name : name) };
}

/** The snippet, and the files that it needs beside its page, by name. */
export async function embedding(opened: Opened, state: ViewState) {
  const [{ input }, reading] = [opened, settledReading(opened)];
  const loaded = isBuiltIn(input) ? undefined : await input.load();
  const source = loaded?.source as FileSource;
  const { nodes: table, ...options } = { ...loaded?.options, ...reading };
  const graph = loaded ? await place(source, 'graph.txt') : { sample: input.name ?? '' };
  const nodes = table ? await place(table, 'nodes.txt') : undefined;
  const files = new Map<string, FileSource>();
  if ('src' in graph) files.set(decodeURIComponent(graph.src), source);
  if (table && nodes && 'src' in nodes) files.set(decodeURIComponent(nodes.src), table);
  return { snippet: writeSnippet({ graph, nodes, reading: given(options), state }), files };
}
