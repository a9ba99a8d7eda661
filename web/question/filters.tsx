import type { Graph } from 'nearwalk';
import { isTwoMode } from '../../wasm/contract/stored/view-names.js';
import type { Fold } from '../controls/Folds.js';
import { CheckField } from '../controls/fields/CheckField.js';
import { SelectField } from '../controls/fields/SelectField.js';
import type { Store } from '../workspace/store.js';
import { WhereFields } from './attributes/WhereFields.js';
import { explainWithin } from './filter-wording.js';
import { listsOwnKind, withKind } from './kinds.js';
import { ParameterField } from './measure/ParameterField.js';

/** A value for the menu that is not the name of a type. */
const OWN_KIND = '\0';

interface Options {
  /** For a view with one measure, on whose scale a range lies. */
  range: boolean;
  /** Those in the view's table. */
  scores?: number[];
}

/** What narrows a ranking. */
export function filterFold(store: Store, graph: Graph, { range, scores }: Options): Fold {
  const question = store.question.value;
  const { excludeNeighbors, type, where, values, measure } = question;
  const { types } = graph.summary;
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
          hint={explainWithin(measure, scores)}
          explained
        />
      )}
      {types && (
        <SelectField
          label="Type of node"
          value={listsOwnKind(graph, question) ? OWN_KIND : (type ?? '')}
          choices={[
            ['', 'Any'],
            ...(isTwoMode(graph.summary) ? [[OWN_KIND, 'The query’s own'] as const] : []),
            ...types.map((name) => [name, name] as const),
          ]}
          onChange={(chosen) =>
            store.ask(
              withKind(question, { type: chosen || undefined, ownKind: chosen === OWN_KIND }),
            )
          }
        />
      )}
    </>
  );
  return { name: 'filters', title: 'Filters', active: inForce.filter(Boolean).length, content };
}
