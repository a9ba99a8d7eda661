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

/** All that the user has asked of a graph. Plain data, fit for a link or a saved page. */
export interface ViewState {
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
  /** Oldest first. The store keeps the open graph in step with this list. */
  edits: EdgeEdit[];
  /** Each view's own data, by its name: see `useViewData`. */
  views: Record<string, Record<string, unknown>>;
}

export type Question = ViewState;

/** Each round of a replay holds its whole list, so a range cannot be endless. */
export const MOST_IN_RANGE = 1000;

export type QuestionKind = 'ranking' | 'pair';

/** The part of the state that means nothing in another graph, emptied. */
export function blankGraphState(): Pick<
  ViewState,
  | 'nodes'
  | 'weights'
  | 'target'
  | 'type'
  | 'where'
  | 'nameBy'
  | 'colorBy'
  | 'columns'
  | 'edits'
  | 'views'
> {
  const attributes = { where: {}, nameBy: undefined, colorBy: undefined, columns: [] };
  return {
    nodes: [],
    weights: {},
    target: undefined,
    type: undefined,
    ...attributes,
    edits: [],
    views: {},
  };
}

export function defaultViewState(): ViewState {
  const question = {
    measure: defaultMeasure,
    method: undefined,
    values: {},
    excludeNeighbors: false,
  };
  return { view: 'nearest', ...question, ...blankGraphState() };
}

export function weightOf({ weights }: ViewState, node: string): number {
  return Object.hasOwn(weights, node) ? weights[node] : 1;
}

/** The query's nodes with their weights, for the API. */
export function queryOf(state: ViewState): NodeQuery {
  return state.nodes.map((node) => [node, weightOf(state, node)] as const);
}

/** The change that asks about this node alone. */
export function askAbout(node: string): Partial<ViewState> {
  return { nodes: [node], weights: {} };
}

/** The change that adds a node to the query, or takes it out unless it is the last. */
export function toggleNode({ nodes, weights }: ViewState, node: string): Partial<ViewState> {
  if (!nodes.includes(node)) return { nodes: [...nodes, node] };
  const rest = nodes.filter((other) => other !== node);
  if (rest.length === 0) return {};
  if (rest.length === 1) return askAbout(rest[0]);
  const { [node]: _, ...kept } = weights;
  return { nodes: rest, weights: kept };
}

/** The change to another measure, on whose scale a range means something else. */
export function chooseMeasure({ values }: ViewState, measure: MeasureName): Partial<ViewState> {
  const { within: _, ...kept } = values;
  return { measure, values: kept };
}

/** The chosen method if the measure offers it, else the measure's default. */
export function methodOf({ measure, method }: ViewState, kind: QuestionKind): MethodName {
  const offered = measures[measure][kind];
  return method && offered.includes(method) ? method : offered[0];
}

/** The options that the chosen measure and method read, but for `k`. */
export function parametersOf(state: ViewState, kind: QuestionKind): ParameterName[] {
  const method = methodOf(state, kind);
  const names: ParameterName[] = ['tolerance', ...measures[state.measure].parameters];
  return names.filter((name) => parameters[name].methods?.includes(method) ?? true);
}

/** The state as options for the API, without values that do not apply. */
export function optionsOf(
  state: ViewState,
  kind: QuestionKind,
): Omit<NearestOptions, 'onProgress' | 'signal'> {
  const names = parametersOf(state, kind).concat(kind === 'ranking' ? ['k'] : []);
  const values = Object.fromEntries(names.map((name) => [name, state.values[name]]));
  return { ...values, measure: state.measure, method: methodOf(state, kind) };
}

export function hasFilters({ excludeNeighbors, type, where }: ViewState): boolean {
  return excludeNeighbors || type !== undefined || Object.keys(where).length > 0;
}

/** The options of a ranking, with its filters. A range takes the place of `k`. */
export function listOptionsOf(state: ViewState): ReturnType<typeof optionsOf> {
  const { excludeNeighbors, type, where, values } = state;
  const range = values.within !== undefined && { within: Number(values.within), k: MOST_IN_RANGE };
  return { ...optionsOf(state, 'ranking'), excludeNeighbors, type, where, ...range };
}
