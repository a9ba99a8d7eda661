import {
  defaultMeasure,
  type MeasureName,
  type MethodName,
  measures,
  type NearestOptions,
  type ParameterName,
  parameters,
} from 'nearwalk';

/** An edge that the user has added or cut. */
export interface EdgeEdit {
  action: 'add' | 'cut';
  source: string;
  target: string;
  weight?: number;
}

/** All that the user has asked of a graph. Plain data, fit for a link or a saved page. */
export interface ViewState {
  /** A key of the table of views. */
  view: string;
  /** The query. */
  nodes: string[];
  measure: MeasureName;
  /** Absent for the measure's default. */
  method?: MethodName;
  /** Only those that the user has set. They outlive a change of measure. */
  values: Partial<Record<ParameterName, number>>;
  /** Oldest first. The store keeps the open graph in step with this list. */
  edits: EdgeEdit[];
  /** Each view's own data, by its name: see `useViewData`. */
  views: Record<string, Record<string, unknown>>;
}

export type QuestionKind = 'ranking' | 'pair';

/** The part of the state that means nothing in another graph, emptied. */
export function blankGraphState(): Pick<ViewState, 'nodes' | 'edits' | 'views'> {
  return { nodes: [], edits: [], views: {} };
}

export function defaultViewState(): ViewState {
  const question = { measure: defaultMeasure, method: undefined, values: {} };
  return { view: 'nearest', ...question, ...blankGraphState() };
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
