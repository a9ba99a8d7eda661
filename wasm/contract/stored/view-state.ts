import type { Where } from '../attributes.js';
import {
  defaultMeasure,
  type MeasureName,
  type MethodName,
  measures,
  type ParameterName,
  parameters,
} from '../measures.js';
import type { Edit } from '../types/edits.js';
import type { NearestOptions, NodeQuery } from '../types/questions.js';

/** An edge that the user has added or cut, or a duplicate (`target`) merged into `source`. */
export interface EdgeEdit {
  action: 'add' | 'cut' | 'merge';
  source: string;
  target: string;
  weight?: number;
}

export function forApi({ action, source, target, weight }: EdgeEdit): Edit {
  if (action === 'merge') return { merge: [[source, target]] };
  return action === 'add' ? { add: [[source, target, weight]] } : { remove: [[source, target]] };
}

/** What the user asks of a graph, and how the answer is to be shown. Plain data. */
export interface Question {
  /** A key of the table of views. */
  view: string;
  /** The query. */
  nodes: string[];
  /** Of the query's nodes, by id, where they are not 1. */
  weights: Record<string, number>;
  /** The node that the query is compared with. */
  target?: string;
  measure: MeasureName;
  /** Absent for the measure's default. */
  method?: MethodName;
  /** Only those that the user has set. All but `within` outlive a change of measure. */
  values: Partial<Record<ParameterName, number | string>>;
  excludeNeighbors: boolean;
  /** The only type of node to list. */
  type?: string;
  /** Conditions on the attributes of the nodes to list. */
  where: Where;
  /** The attribute that names a node, in place of its label. */
  nameBy?: string;
  /** The attribute that colours a node. */
  colorBy?: string;
  /** The attributes that the table shows. */
  columns: string[];
  /** Each view's own data, by its name: see `useViewData`. */
  views: Record<string, Record<string, unknown>>;
}

/** A question as links, pages and figures store it: with the edits, and the marks in `views`. */
export interface ViewState extends Question {
  /** Oldest first. */
  edits: EdgeEdit[];
}

/** Each round of a replay holds its whole list, so a range cannot be endless. */
export const MOST_IN_RANGE = 1000;

export type QuestionKind = 'ranking' | 'pair';

export function defaultViewState(): ViewState {
  return {
    view: 'nearest',
    measure: defaultMeasure,
    method: undefined,
    values: {},
    excludeNeighbors: false,
    nodes: [],
    weights: {},
    target: undefined,
    type: undefined,
    where: {},
    nameBy: undefined,
    colorBy: undefined,
    columns: [],
    edits: [],
    views: {},
  };
}

export function weightOf({ weights }: Question, node: string): number {
  return Object.hasOwn(weights, node) ? weights[node] : 1;
}

/** The query's nodes with their weights, for the API. */
export function queryOf(question: Question): NodeQuery {
  return question.nodes.map((node) => [node, weightOf(question, node)] as const);
}

/** The change that asks about this node alone. */
export function askAbout(node: string): Partial<Question> {
  return { nodes: [node], weights: {} };
}

/** The change that adds a node to the query, or takes it out unless it is the last. */
export function toggleNode({ nodes, weights }: Question, node: string): Partial<Question> {
  if (!nodes.includes(node)) return { nodes: [...nodes, node] };
  const rest = nodes.filter((other) => other !== node);
  if (rest.length === 0) return {};
  if (rest.length === 1) return askAbout(rest[0]);
  const { [node]: _, ...kept } = weights;
  return { nodes: rest, weights: kept };
}

/** The change to another measure, on whose scale a range means something else. */
export function chooseMeasure({ values }: Question, measure: MeasureName): Partial<Question> {
  const { within: _, ...kept } = values;
  return { measure, values: kept };
}

/** The chosen method if the measure offers it, else the measure's default. */
export function methodOf({ measure, method }: Question, kind: QuestionKind): MethodName {
  const offered = measures[measure][kind];
  return method && offered.includes(method) ? method : offered[0];
}

/** The options that the chosen measure and method read, but for `k`. */
export function parametersOf(question: Question, kind: QuestionKind): ParameterName[] {
  const method = methodOf(question, kind);
  const names: ParameterName[] = ['tolerance', ...measures[question.measure].parameters];
  return names.filter((name) => parameters[name].methods?.includes(method) ?? true);
}

/** The question as options for the API, without values that do not apply. */
export function optionsOf(
  question: Question,
  kind: QuestionKind,
): Omit<NearestOptions, 'onProgress' | 'signal'> {
  const names = parametersOf(question, kind).concat(kind === 'ranking' ? ['k'] : []);
  const values = Object.fromEntries(names.map((name) => [name, question.values[name]]));
  return { ...values, measure: question.measure, method: methodOf(question, kind) };
}

export function hasFilters({ excludeNeighbors, type, where }: Question): boolean {
  return excludeNeighbors || type !== undefined || Object.keys(where).length > 0;
}

/** The options of a ranking, with its filters. A range takes the place of `k`. */
export function listOptionsOf(question: Question): ReturnType<typeof optionsOf> {
  const { excludeNeighbors, type, where, values } = question;
  const range = values.within !== undefined && { within: Number(values.within), k: MOST_IN_RANGE };
  return { ...optionsOf(question, 'ranking'), excludeNeighbors, type, where, ...range };
}
