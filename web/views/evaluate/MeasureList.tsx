import { canEvaluate, type MeasureName, measures, type ParameterName } from 'nearwalk';
import { parametersOf, type Question } from '../../../wasm/contract/stored/view-state.js';
import { SelectField } from '../../controls/fields/SelectField.js';
import { Icon } from '../../controls/Icon.js';
import { useStore } from '../../workspace/context.js';
import type { SettingsProps } from './Setup.js';
import { type Entry, titleOfEntry } from './settings.js';
import '../../question/nodes/Chip.css';

/** Settings to try beside a measure's default. */
const VARIANTS: Partial<Record<ParameterName, (number | string)[]>> = {
  horizon: [3, 6],
  discount: [0.5],
  restart: [0.5],
  alpha: ['easy'],
};

function variantsOf(measure: MeasureName): Entry[] {
  const settings = measures[measure].parameters.flatMap(
    (name) => VARIANTS[name]?.map((value) => ({ [name]: value })) ?? [],
  );
  return [{}, ...settings].map((options) => ({ measure, ...options }));
}

/** The measure of the other views, with the options that were set there. */
function inUse(question: Question): Entry {
  const set = parametersOf(question, 'ranking').filter(
    (name) => name !== 'seed' && question.values[name] !== undefined,
  );
  const options = Object.fromEntries(set.map((name) => [name, question.values[name]]));
  return { measure: question.measure, ...options };
}

/** The measures in the comparison, to add to and take from. */
export function MeasureList({ summary, settings, onChange }: SettingsProps) {
  const chosen = settings.measures;
  const titles = chosen.map(titleOfEntry);
  const all = (Object.keys(measures) as MeasureName[]).flatMap(variantsOf);
  const offered = new Map(
    [...all, inUse(useStore().question.value)]
      .filter(({ measure }) => canEvaluate(measure, summary, settings.task))
      .map((entry) => [titleOfEntry(entry), entry] as const)
      .filter(([title]) => !titles.includes(title)),
  );

  return (
    <div class="measure-list">
      <SelectField
        label="Measures to compare"
        value=""
        choices={[
          ['', 'Add a measure…'],
          ...[...offered].map(
            ([title, { measure }]) => [title, title, measures[measure].family] as const,
          ),
        ]}
        onChange={(title) => onChange({ measures: chosen.concat(offered.get(title) ?? []) })}
      />
      <ul>
        {titles.map((title, at) => (
          <li key={title} class="chip">
            {title}
            <button
              type="button"
              aria-label={`Remove ${title}`}
              title="Remove"
              onClick={() => onChange({ measures: chosen.toSpliced(at, 1) })}
            >
              <Icon name="close" />
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
