/** Gives the nodes of a finished graph their labels and types. */
import type { CoreGraph } from '../core/graph.js';
import type { Names } from '../core/names.js';
import type { NodeRecord } from './node-table.js';
import type { Reading, Sides } from './reading.js';

/** A node's type is one byte in the core. */
const MOST_TYPES = 255;

export interface Descriptions {
  /** By node. Empty if no node has one. */
  labels: (string | undefined)[];
  /** By the core's number of the type. The untyped, if there are any, come last and are not named. */
  types: string[];
  sides?: Sides;
}

function typesOfSides(names: Names, [source]: Sides): Uint8Array {
  const prefix = new TextEncoder().encode(`${source}:`);
  const types = new Uint8Array(names.count);
  const ids = names.bytes();
  for (let node = 0, start = 0; node < types.length; node++, start = ids.indexOf(0, start) + 1) {
    types[node] = prefix.every((byte, at) => ids[start + at] === byte) ? 0 : 1;
  }
  return types;
}

export function describeNodes(
  graph: CoreGraph,
  { draft: { names }, notes }: Reading,
  records: NodeRecord[],
  sides?: Sides,
): Descriptions {
  const nodes = names.add(records.map(({ id }) => id));
  const labels: Descriptions['labels'] =
    records.length > 0 ? Array(names.count).fill(undefined) : [];
  for (const [at, { label }] of records.entries()) labels[nodes[at]] ??= label;
  if (sides) {
    graph.setTypes(typesOfSides(names, sides));
    return { labels, types: sides, sides };
  }

  const types = [...new Set(records.flatMap(({ type }) => type ?? []))];
  if (types.length > MOST_TYPES) {
    const message = `The types are not used, as there are more than ${MOST_TYPES}.`;
    notes.push({ code: 'too-many-types', message });
    return { labels, types: [] };
  }
  if (types.length > 0) {
    const numbers = new Uint8Array(names.count).fill(types.length);
    for (const [at, { type }] of records.entries()) {
      if (type !== undefined && numbers[nodes[at]] === types.length)
        numbers[nodes[at]] = types.indexOf(type);
    }
    graph.setTypes(numbers);
  }
  return { labels, types };
}
