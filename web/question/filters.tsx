import { type Graph, measures } from 'nearwalk';
import type { Fold } from '../controls/Folds.js';
import { CheckField } from '../controls/fields/CheckField.js';
import { SelectField } from '../controls/fields/SelectField.js';
import type { Store } from '../workspace/store.js';
import { WhereFields } from './attributes/WhereFields.js';
import { ParameterField } from './measure/ParameterField.js';

/** What narrows a ranking. `range` is for a view with one measure, on whose scale it lies. */
export function filterFold(store: Store, graph: Graph, { range }: { range: boolean }): Fold {
  const { excludeNeighbors, type, where, values, measure } = store.question.value;
  const { closer, unit } = measures[measure];
  const { types } = graph.summary;
  const limit = `${closer === 'smaller' ? 'at most' : 'at least'} this ${unit ? `many ${unit}` : 'score'}`;
  const inForce = [
    excludeNeighbors,
    type !== undefined,
    range && values.within !== undefined,
    ...Object.keys(where),
  ];

  const content = (
    <>
      <WhereFields graph={graph} />
      <CheckField
        label="Suggest new links"
        hint="Leaves out the nodes that the query has an edge to."
        checked={excludeNeighbors}
        onChange={(checked) => store.ask({ excludeNeighbors: checked })}
      />
      {range && (
        <ParameterField
          name="within"
          placeholder="No limit"
          hint={`Lists every node with ${limit}.`}
          explained
        />
      )}
      {types && (
        <SelectField
          label="Type of node"
          value={type ?? ''}
          choices={[['', 'Any'], ...types.map((name) => [name, name] as const)]}
          onChange={(chosen) => store.ask({ type: chosen || undefined })}
        />
      )}
    </>
  );
  return { name: 'filters', title: 'Filters', active: inForce.filter(Boolean).length, content };
}
