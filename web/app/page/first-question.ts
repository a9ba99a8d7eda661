import { defaultMeasure, type Graph, measures } from 'nearwalk';
import { isTwoMode } from '../../../wasm/contract/stored/view-names.js';
import type { Question } from '../../../wasm/contract/stored/view-state.js';
import type { Input } from '../../document/input.js';

/** Beyond this, reading every node's attributes would hold up the first answer. */
const MOST_NODES_TO_COLOUR = 50_000;
const MOST_CATEGORIES = 12;
const CANDIDATES = 200;
/** Around a larger hub the search is slow, and the picture is one star. */
const MOST_EDGES = 400;

/** A node that the file's owner is likely to know: the best-connected, and named if any is. */
async function wellKnownNode(graph: Graph): Promise<string> {
  const { start, directed } = graph.summary;
  const hubs = (await graph.find('', { limit: CANDIDATES })).filter(
    ({ degree }) => degree <= MOST_EDGES,
  );
  const named = hubs.filter(({ label }) => !/^(\w+:)?\d+$/.test(label));
  for (const { node } of (named.length > 0 ? named : hubs).slice(0, 5)) {
    // A node that arcs only lead to would have nothing in reach.
    const next = directed && (await graph.nearest(node, { measure: 'hops', k: 1 }));
    if (!next || next.results.length > 0) return node;
  }
  return start;
}

/** A file's own attribute that sorts most nodes into a few categories. */
async function firstColouring(graph: Graph): Promise<string | undefined> {
  const { attributes, nodes } = graph.summary;
  if (!attributes || nodes > MOST_NODES_TO_COLOUR) return undefined;
  const all = await graph.attributes();
  return all.find(
    (own) =>
      own.kind === 'category' &&
      !own.field &&
      own.nodes > nodes / 2 &&
      own.distinct > 1 &&
      own.distinct <= MOST_CATEGORIES,
  )?.name;
}

/**
 * What the page asks of a graph that comes with no question. It keeps a measure that the user chose
 * for the graph before, unless this one would refuse it.
 */
export async function firstQuestion(
  graph: Graph,
  input: Input,
  before: Question,
): Promise<Partial<Question>> {
  const isChosen = before.measure !== defaultMeasure || before.method !== undefined;
  const isRefused = graph.summary.directed && measures[before.measure].needsUndirected;
  return {
    nodes: [input.start ?? (await wellKnownNode(graph))],
    measure: isChosen && !isRefused ? before.measure : 'affinity',
    colorBy: await firstColouring(graph),
    views: isTwoMode(graph.summary) ? { nearest: { ownKind: true } } : {},
  };
}
