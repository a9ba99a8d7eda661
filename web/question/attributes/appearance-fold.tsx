import type { Graph } from 'nearwalk';
import type { Fold } from '../../controls/Folds.js';
import { SelectField } from '../../controls/fields/SelectField.js';
import { attributeNames } from '../../workspace/attribute-names.js';
import type { Store } from '../../workspace/store.js';
import './attributes.css';

/** "Name by", "Colour by", and for a view with a table its columns. */
export function appearanceFold(store: Store, graph: Graph, { table }: { table: boolean }): Fold {
  const { nameBy, colorBy, columns } = store.question.value;
  const names = attributeNames(graph);
  const choices = (none: string, offered: string[] = []) =>
    [['', none], ...offered.map((name) => [name, name] as const)] as const;
  const toggle = (name: string) =>
    columns.includes(name) ? columns.filter((own) => own !== name) : [...columns, name];

  const content = (
    <div class="appearance">
      <SelectField
        label="Colour by"
        value={colorBy ?? ''}
        choices={choices('Nothing', names)}
        onChange={(name) => store.ask({ colorBy: name || undefined })}
      />
      {graph.summary.attributes && (
        <SelectField
          label="Name by"
          value={nameBy ?? ''}
          choices={choices('Its usual name', graph.summary.attributes)}
          onChange={(name) => store.ask({ nameBy: name || undefined })}
        />
      )}
      {table && (
        <fieldset>
          <legend class="hint">Show in the table</legend>
          {names.map((name) => (
            <label key={name}>
              <input
                type="checkbox"
                checked={columns.includes(name)}
                onChange={() => store.ask({ columns: toggle(name) })}
              />
              <bdi>{name}</bdi>
            </label>
          ))}
        </fieldset>
      )}
    </div>
  );
  return { name: 'appearance', title: 'Names and colours', content };
}
