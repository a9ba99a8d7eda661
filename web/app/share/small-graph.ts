import { samples } from '../../../samples/index.js';
import { type StoredGraph, storeGraph } from '../../../wasm/contract/stored/stored-graph.js';
import type { Input } from '../../document/input.js';
import { type Opened, wholeReading } from '../../document/open.js';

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
  const [{ input }, reading] = [opened, wholeReading(opened)];
  const byName = input.name !== undefined;
  const loaded = byName ? undefined : await input.load();
  const files = [loaded?.source, reading.nodes ?? loaded?.options.nodes];
  if (!files.every((file) => !file || isSmall(file))) return undefined;
  const stored = await storeGraph(input, reading, { byName });
  return JSON.stringify(stored).length <= MOST_IN_LINK ? stored : undefined;
}
