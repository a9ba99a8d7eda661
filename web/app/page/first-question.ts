import { greatest, group } from 'd3-array';
import { type Graph, type MeasureName, measures, type NodeInfo } from 'nearwalk';
import { rankedList } from '../../../wasm/contract/ranked-list.js';
import { isTwoMode } from '../../../wasm/contract/stored/view-names.js';
import type { Question } from '../../../wasm/contract/stored/view-state.js';
import { nameInCell } from '../../../wasm/contract/wording/names.js';
import type { Input } from '../../document/input.js';

/** Beyond this, reading every node's attributes would hold up the first answer. */
const MOST_NODES_TO_COLOUR = 50_000;
const MOST_CATEGORIES = 12;
/** Around a larger hub the search is slow, and the picture is one star. */
const MOST_EDGES = 400;
const BEST_CONNECTED = 1000;
/** Which of those are tried. Far down, since in many graphs every hub lists its own leaves. */
const TRIED_PLACES = [0, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233, 377, 610];
/** The trials end once they have read this many edges between them. */
const MOST_EDGES_TO_READ = 200_000;
const LISTED = 10;
const ENOUGH_WORTH = 8;
const LONGEST_NAME = 120;

const isBareNumber = (label: string): boolean => /^(\w+:)?\d+$/.test(label);

/** Not a number, a date, a place on a map, an address or a paragraph. */
function looksLikeName(text: string): boolean {
  if (text.length > LONGEST_NAME || text.includes('://')) return false;
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  return count(/\p{L}/gu) >= Math.max(1, count(/\d/g));
}

/** Where labels are bare numbers, an attribute that gives nearly each node a name of its own. */
function namingAttribute(graph: Graph, nodes: NodeInfo[]): string | undefined {
  const described = nodes.filter(({ attributes = {} }) => Object.keys(attributes).length > 0);
  const unnamed = described.filter(({ label }) => isBareNumber(label));
  if (2 * unnamed.length <= described.length) return undefined;
  const naming = graph.summary.attributes?.filter((name) => {
    const values = unnamed.map(({ attributes }) => nameInCell(attributes?.[name] ?? ''));
    return new Set(values.filter(looksLikeName)).size >= 0.9 * unnamed.length;
  });
  return greatest(naming ?? [], (name) => Number(/name|title|label/i.test(name)));
}

/** Nodes that the file's owner is likely to know: well connected, typical, and named if any is. */
function candidatesAmong(graph: Graph, nodes: NodeInfo[], nameBy?: string): NodeInfo[] {
  const modest = nodes.filter(({ degree }) => degree <= MOST_EDGES);
  const named = modest.filter(
    ({ label, attributes }) => !isBareNumber((nameBy && attributes?.[nameBy]) || label),
  );
  const known = named.length > 0 ? named : modest;
  // A rare type groups the others, as continents do airports. In two-mode data neither kind does.
  const byType = group(known, ({ type }) => type).values();
  const typical = isTwoMode(graph.summary) ? known : greatest(byType, ({ length }) => length);
  return TRIED_PLACES.flatMap((place) => typical?.[place] ?? []);
}

/** A list's worth is the number of its ranks that are held by a node with several edges. */
async function tryList(graph: Graph, { node, type }: NodeInfo) {
  const ranking = await graph.nearest(node, {
    measure: 'affinity',
    k: LISTED,
    precision: 0.01,
    type: isTwoMode(graph.summary) ? type : undefined,
  });
  const { results } = rankedList(ranking);
  const listed = await graph.describe(results.map((result) => result.node));
  const ranks = results.filter((_, place) => listed[place].degree > 1).map(({ rank }) => rank);
  return { worth: new Set(ranks).size, edgesRead: ranking.explored.edges };
}

/** The first candidate whose list is worth reading, or else the one whose list is best. */
async function firstNode(graph: Graph, candidates: NodeInfo[]): Promise<string> {
  const { start, directed, nodes } = graph.summary;
  let best = { node: start, worth: -1 };
  let edgesRead = 0;
  for (const candidate of candidates) {
    const { node } = candidate;
    // From a node that arcs only lead to, most measures have nothing in reach.
    const next = directed && (await graph.nearest(node, { measure: 'hops', k: 1 }));
    if (next && next.results.length === 0) continue;
    // Whichever node is asked, its list holds much of so small a graph.
    if (nodes <= 2 * LISTED) return node;
    const trial = await tryList(graph, candidate);
    if (trial.worth > best.worth) best = { node, worth: trial.worth };
    edgesRead += trial.edgesRead;
    if (best.worth >= ENOUGH_WORTH || edgesRead > MOST_EDGES_TO_READ) break;
  }
  return best.node;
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
  chosen: MeasureName = 'affinity',
): Promise<Partial<Question>> {
  const isRefused = graph.summary.directed && measures[chosen].needsUndirected;
  const hubs = input.start ? [] : await graph.find('', { limit: BEST_CONNECTED });
  const nameBy = namingAttribute(graph, hubs);
  return {
    nodes: [input.start ?? (await firstNode(graph, candidatesAmong(graph, hubs, nameBy)))],
    nameBy,
    measure: isRefused || measures[chosen].ranking.length === 0 ? 'affinity' : chosen,
    // The page opens on the foods, and a visitor's first picture has enough to explain.
    colorBy: input.name === 'foods' ? undefined : await firstColouring(graph),
    views: isTwoMode(graph.summary) ? { nearest: { ownKind: true } } : {},
  };
}
