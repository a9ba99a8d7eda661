import type { Edge, Graph } from 'nearwalk';
import { computedName } from '../../contract/attributes.js';
import { readFields } from '../../contract/stored/fields.js';
import { unmetRequirement, viewNames } from '../../contract/stored/view-names.js';
import {
  type EdgeEdit,
  forApi,
  listOptionsOf,
  optionsOf,
  queryOf,
  type ViewState,
} from '../../contract/stored/view-state.js';
import { kebabCase } from '../../contract/wording/names.js';
import { type FlagValues, repeatedValues, UsageError } from '../command.js';
import { editOf } from './edit-flags.js';
import { nodeSet } from './node-set.js';
import { queryFlags } from './query-flags.js';
import { whereOf } from './where-flag.js';

export const questionFlags = [
  ...queryFlags('ranking').filter(({ name }) => name !== 'trace'),
  {
    name: 'view',
    value: 'NAME',
    description: `One of ${viewNames.join(', ')}. Default: nearest, or pair with --target.`,
  },
  { name: 'views', value: 'JSON', description: "The views' own settings, as in a link." },
  { name: 'nameBy', value: 'NAME', description: 'The attribute that names the nodes.' },
  { name: 'colorBy', value: 'NAME', description: 'The attribute that colours the nodes.' },
  {
    name: 'column',
    value: 'NAME',
    repeatable: true,
    description: 'An attribute to show in the table. May be repeated.',
  },
  { name: 'target', value: 'NODE', description: 'The other node of a pair.' },
];

function editsOf(values: FlagValues): EdgeEdit[] {
  const { add = [], remove = [] } = editOf(values) ?? {};
  const as =
    (action: EdgeEdit['action']) =>
    ([source, target, weight]: Edge) => ({
      action,
      source: `${source}`,
      target: `${target}`,
      weight,
    });
  return [...[...remove].map(as('cut')), ...[...add].map(as('add'))];
}

export function stateOf(nodes: string[], values: FlagValues): ViewState {
  if (values.view !== undefined && !viewNames.some((name) => name === values.view)) {
    throw new UsageError(`There is no view "${values.view}". Use one of: ${viewNames.join(', ')}.`);
  }
  const texts = new Map<string, string>();
  for (const { name } of questionFlags) {
    if (values[name] !== undefined) texts.set(kebabCase(name), String(values[name]));
  }
  if (values.weights !== undefined) {
    const weighed = nodeSet(nodes, values) as { node: string; weight: number }[];
    const weights = Object.fromEntries(weighed.map(({ node, weight }) => [node, weight]));
    texts.set('weights', JSON.stringify(weights));
  }
  texts.set('where', JSON.stringify(whereOf(values)));
  texts.set('columns', JSON.stringify(repeatedValues(values.column)));
  if (texts.has('target') && !texts.has('view')) texts.set('view', 'pair');
  return { ...readFields((name) => texts.get(name) ?? null, nodes), edits: editsOf(values) };
}

/** So that a mistake shows now, and not in front of a class. */
export async function checkAnswerable(
  graph: Graph,
  state: ViewState,
  values: FlagValues,
): Promise<void> {
  for (const edit of state.edits) await graph.edit(forApi(edit));
  const unmet = unmetRequirement(state.view, graph.summary);
  if (unmet) throw new UsageError(`The view "${state.view}" needs ${unmet}.`);
  const shown = [state.nameBy ?? [], state.colorBy ?? [], state.columns].flat();
  const known = shown.length > 0 ? (await graph.attributes()).map(({ name }) => name) : [];
  // The page finds the groups when it needs them.
  const group = computedName('group', graph.summary.attributes);
  const unknown = shown.find((name) => name !== group && !known.includes(name));
  if (unknown !== undefined) {
    throw new UsageError(`There is no attribute "${unknown}". Use one of: ${known.join(', ')}.`);
  }
  const method = values.method ? { method: state.method } : {};
  if (['nearest', 'map'].includes(state.view)) {
    await graph.nearest(queryOf(state), { ...listOptionsOf(state), ...method });
  } else if (['two-measures', 'all'].includes(state.view)) {
    await graph.nearest(queryOf(state), listOptionsOf(state));
  } else if (state.target !== undefined) {
    await graph.between(queryOf(state), state.target, { ...optionsOf(state, 'pair'), ...method });
  } else await graph.describe(state.nodes);
}
