import { defaultMeasure, type Graph, measures } from 'nearwalk';
import type { ViewState } from '../../wasm/contract/stored/view-state.js';

/** Beyond this, reading every node's attributes would hold up the first answer. */
const MOST_NODES_TO_COLOUR = 50_000;
const MOST_CATEGORIES = 12;

export const isTwoMode = ({ summary }: Graph): boolean =>
  summary.notes.some(({ code }) => code === 'two-mode');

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
export async function firstQuestion(graph: Graph, before: ViewState): Promise<Partial<ViewState>> {
  const isChosen = before.measure !== defaultMeasure || before.method !== undefined;
  const isRefused = graph.summary.directed && measures[before.measure].needsUndirected;
  return {
    measure: isChosen && !isRefused ? before.measure : 'affinity',
    colorBy: await firstColouring(graph),
    views: isTwoMode(graph) ? { nearest: { ownKind: true } } : {},
  };
}
