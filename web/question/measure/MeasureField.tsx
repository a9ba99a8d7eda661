import { type MeasureName, measures } from 'nearwalk';
import type { QuestionKind } from '../../../wasm/contract/stored/view-state.js';
import { SelectField } from '../../controls/fields/SelectField.js';

interface Props {
  kind: QuestionKind;
  label?: string;
  value: MeasureName;
  onChange(measure: MeasureName): void;
}

/** The measures that answer this kind of question. */
export function measuresFor(kind: QuestionKind): MeasureName[] {
  return (Object.keys(measures) as MeasureName[]).filter((name) => measures[name][kind].length > 0);
}

/** The menu of measures, by family. One chosen in another view stays in it, to be refused. */
export function MeasureField({ kind, label = 'Measure', value, onChange }: Props) {
  const names = [...new Set([...measuresFor(kind), value])];
  return (
    <SelectField
      label={label}
      value={value}
      choices={names.map((name) => [name, measures[name].title, measures[name].family])}
      onChange={onChange}
    />
  );
}
