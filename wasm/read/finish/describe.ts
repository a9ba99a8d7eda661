/** Gives the nodes of a finished graph their labels and types. */
import type { CoreGraph } from '../../binding/graph.js';
import type { Names } from '../../binding/reading/names.js';
import type { Reading } from '../reading.js';
import type { NodeRecord } from '../records.js';
import type { Sides } from '../sides.js';

/** A node's type is one byte in the core. */
const MOST_TYPES = 255;

export interface Descriptions {
  /** By node. Empty if no node has one. */
  labels: (string | undefined)[];
  /** By the core's number of the type. The untyped, if there are any, come last and are not named. */
  types: string[];
  sides?: Sides;
  /** By node. Empty if no node has any. */
  attributes: (Record<string, string> | undefined)[];
  attributeNames: string[];
  /** By node, from an overview until the next edit. */
  groups?: Uint32Array;
  /** For each node that an edit has merged into another, the one that was kept. */
  merged: Map<number, number>;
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

/** Gives the names of the types that it has set. */
function setTypes(graph: CoreGraph, byNode: (string | undefined)[], { notes }: Reading): string[] {
  const types = [...new Set(byNode)].filter((type) => type !== undefined);
  if (types.length > MOST_TYPES) {
    const message = `The types are kept only as an attribute, as there are more than ${MOST_TYPES}.`;
    notes.push({ code: 'too-many-types', message });
    return [];
  }
  const numbers = new Map<string | undefined, number>(types.map((type, at) => [type, at]));
  if (types.length > 0)
    graph.setTypes(Uint8Array.from(byNode, (type) => numbers.get(type) ?? types.length));
  return types;
}

export function describeNodes(graph: CoreGraph, reading: Reading, sides?: Sides): Descriptions {
  const { names } = reading.draft;
  const records = reading.records.all;
  const nodes = names.add(records.map(({ id }) => id));
  function byNode<Key extends 'label' | 'type' | 'attributes'>(key: Key): NodeRecord[Key][] {
    return records.some((record) => record[key]) ? Array(names.count).fill(undefined) : [];
  }
  const [labels, types, attributes] = [byNode('label'), byNode('type'), byNode('attributes')];
  for (const [at, record] of records.entries()) {
    const node = nodes[at];
    if (record.label) labels[node] = record.label;
    if (record.type) types[node] = record.type;
    if (record.attributes) {
      attributes[node] = attributes[node]
        ? { ...attributes[node], ...record.attributes }
        : record.attributes;
    }
  }
  const attributeNames = [...reading.records.attributeNames];
  const described = { labels, attributes, attributeNames, merged: new Map<number, number>() };
  if (!sides) return { ...described, types: setTypes(graph, types, reading) };
  graph.setTypes(typesOfSides(names, sides));
  return { ...described, types: sides, sides };
}
