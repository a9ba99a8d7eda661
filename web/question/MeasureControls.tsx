import { defaultTolerance, type MeasureName, measures, methods } from 'nearwalk';
import { SelectField } from '../controls/SelectField.js';
import { useStore } from '../state/context.js';
import { methodOf, parametersOf, type QuestionKind } from '../state/view-state.js';
import { ParameterField } from './ParameterField.js';
import './MeasureControls.css';

/** The measure and k, with the expert options folded away. All derive from the API's tables. */
export function MeasureControls({ kind }: { kind: QuestionKind }) {
  const store = useStore();
  const state = store.state.value;
  const method = methodOf(state, kind);
  const offered = (Object.keys(measures) as MeasureName[]).filter(
    (name) => measures[name][kind].length > 0,
  );

  return (
    <div class="measure-controls">
      <div class="measure-row">
        <SelectField
          label="Measure"
          value={state.measure}
          choices={offered.map((name) => [name, measures[name].title])}
          onChange={(measure) => store.update({ measure })}
        />
        {kind === 'ranking' && <ParameterField name="k" />}
      </div>
      <p class="hint">{measures[state.measure].description}</p>
      <details>
        <summary>Expert options</summary>
        <div class="measure-options">
          <SelectField
            label="Method"
            value={method}
            choices={measures[state.measure][kind].map((name) => [name, methods[name].title])}
            hint={methods[method].description}
            onChange={(chosen) => store.update({ method: chosen })}
          />
          {parametersOf(state, kind).map((name) => (
            <ParameterField
              key={name}
              name={name}
              fallback={name === 'tolerance' ? defaultTolerance[kind] : undefined}
              explained
            />
          ))}
        </div>
      </details>
    </div>
  );
}
