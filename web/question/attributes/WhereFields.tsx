import { useSignal } from '@preact/signals';
import type { Graph } from 'nearwalk';
import { formatCount } from '../../../wasm/contract/wording/numbers.js';
import { SelectField } from '../../controls/fields/SelectField.js';
import { Icon } from '../../controls/Icon.js';
import { attributeNames } from '../../workspace/attribute-names.js';
import { useStore } from '../../workspace/context.js';
import {
  chosenValues,
  conditionOn,
  describeCondition,
  holdsDates,
  isRange,
  toggleValue,
  withCondition,
} from './conditions.js';
import { type Attribute, useAttributes } from './use-attributes.js';
import './attributes.css';

function ValueFields({ attribute }: { attribute: Attribute }) {
  const store = useStore();
  const { where } = store.question.value;
  const { name, kind, range, values, distinct, titleOf } = attribute;
  const condition = conditionOn(where, name);
  const chosen = chosenValues(condition);
  const add = (value: string) =>
    value && !chosen.includes(value) && store.ask({ where: toggleValue(where, name, value) });

  const hasDates = holdsDates(attribute);
  const offered = values
    .filter(({ value }) => !chosen.includes(value))
    .map(({ value, nodes }) => [value, `${titleOf(value)} (${formatCount(nodes)})`] as const);
  const choices = [['', chosen.length > 0 ? 'Or also…' : 'Choose…'] as const, ...offered];
  const hasMenu = kind !== 'number' && (distinct <= values.length || attribute.field === 'group');
  const menu = hasMenu && (
    <SelectField key={chosen.length} label="Value" value="" {...{ choices }} onChange={add} />
  );
  if (menu && !hasDates) return menu;

  const limits = isRange(condition) ? condition : {};
  function setLimit(end: 'min' | 'max', text: string): void {
    const changed = { ...limits, [end]: text === '' ? undefined : range ? Number(text) : text };
    const isFree = changed.min === undefined && changed.max === undefined;
    store.ask({ where: withCondition(where, name, isFree ? undefined : changed) });
  }
  // Without `value`, since a redraw would overwrite what is being typed.
  const field = (label: string, more: object, onChange: (text: string) => void) => (
    <label class="field" key={`${label} ${JSON.stringify(more)}`}>
      <span class="hint">{label}</span>
      <input {...more} onChange={({ currentTarget }) => onChange(currentTarget.value.trim())} />
    </label>
  );
  const limit = (label: string, end: 'min' | 'max') => {
    const number = range && { type: 'number', step: 'any', placeholder: `${range[end]}` };
    const date = hasDates && { placeholder: 'YYYY-MM-DD' };
    return field(label, { ...number, ...date, defaultValue: limits[end] }, (text) =>
      setLimit(end, text),
    );
  };
  return (
    <div class="where-limits">
      {menu || (!range && field('Value', { placeholder: values[0]?.value }, add))}
      {limit('From', 'min')}
      {limit('To', 'max')}
    </div>
  );
}

/** Adds a condition on any attribute. */
export function WhereFields({ graph }: { graph: Graph }) {
  const picked = useSignal('');
  const names = attributeNames(graph).filter((own) => own !== 'type' || !graph.summary.types);
  // It may have been picked for another graph.
  const name = names.find((own) => own === picked.value);
  const attribute = useAttributes(graph, name)?.get(name ?? '');
  return (
    <div class="where-fields">
      <SelectField
        label="Filter by"
        value={name ?? ''}
        choices={[['', 'An attribute…'], ...names.map((own) => [own, own] as const)]}
        onChange={(chosen) => {
          picked.value = chosen;
        }}
      />
      {attribute && <ValueFields key={attribute.name} attribute={attribute} />}
    </div>
  );
}

/** The conditions in force, so that none acts unseen. A click takes one off. */
export function Conditions({ graph }: { graph: Graph }) {
  const store = useStore();
  const { where } = store.question.value;
  const attributes = useAttributes(graph);
  return Object.entries(where).map(([name, condition]) => (
    <button
      key={name}
      type="button"
      class="condition"
      title="Take this filter off"
      onClick={() => store.ask({ where: withCondition(where, name) })}
    >
      <span>
        <bdi class="hint">{name}:</bdi>{' '}
        <bdi>{describeCondition(condition, attributes?.get(name)?.titleOf)}</bdi>
      </span>
      <Icon name="close" />
    </button>
  ));
}
