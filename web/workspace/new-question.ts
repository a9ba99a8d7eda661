/** What is asked of a graph that has just been read. */
import { defaultMeasure, type Graph, type MeasureName } from 'nearwalk';
import { defaultViewState, type Question } from '../../wasm/contract/stored/view-state.js';
import type { Input } from '../document/input.js';
import type { Opened } from '../document/open.js';
import { splitState } from '../document/revision.js';
import { attributeNames } from './attribute-names.js';

/** `chosen` is the measure that the user chose for the graph before, if there is one. */
export type FirstQuestion = (
  graph: Graph,
  input: Input,
  chosen?: MeasureName,
) => Promise<Partial<Question>>;

export const blankQuestion = (): Question => splitState(defaultViewState()).question;

/** A question that names no node is about the graph's start. */
export function withStart(question: Question, { input, graph }: Opened): Question {
  if (question.nodes.length > 0) return question;
  return { ...question, nodes: [input.start ?? graph.summary.start] };
}

/** Without the attributes, the type and the target that this reading lacks. */
async function fitted(graph: Graph, question: Question): Promise<Question> {
  const { types } = graph.summary;
  const known = new Set(attributeNames(graph));
  const ifKnown = (name?: string) => (name !== undefined && known.has(name) ? name : undefined);
  const { nameBy, colorBy, columns, where, type, target } = question;
  return {
    ...question,
    nameBy: ifKnown(nameBy),
    colorBy: ifKnown(colorBy),
    columns: columns.filter((name) => known.has(name)),
    where: Object.fromEntries(Object.entries(where).filter(([name]) => known.has(name))),
    type: types?.find((name) => name === type),
    target: target !== undefined && (await has(graph, [target])) ? target : undefined,
  };
}

const has = (graph: Graph, nodes: string[]) => graph.describe(nodes).then(Boolean, () => false);

interface Options {
  isNew?: boolean;
  /** Otherwise the API's default measure is only what an old link implied. */
  hasChosenMeasure: boolean;
  firstQuestion?: FirstQuestion;
}

/**
 * Another reading of a document keeps the question while it has the question's nodes. A new
 * question keeps only the measure and `k`.
 */
export async function questionFor(
  { graph, input }: Opened,
  before: Question,
  { isNew, hasChosenMeasure, firstQuestion }: Options,
): Promise<Question> {
  if (!isNew && (await has(graph, before.nodes))) return fitted(graph, before);
  const { measure, values } = before;
  const view = input.view ?? (graph.summary.format === 'papers' ? 'search' : 'nearest');
  const carried = { ...blankQuestion(), view, measure, values: values.k ? { k: values.k } : {} };
  const chosen = hasChosenMeasure || measure !== defaultMeasure ? measure : undefined;
  return { ...carried, ...(await firstQuestion?.(graph, input, chosen)) };
}
